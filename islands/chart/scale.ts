// @ts-types="@types/d3-scale"
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";

/** From a value to its place on an axis, from 0 to 1. */
export type Scale = ScaleContinuousNumeric<number, number>;

export function scaleOf(low: number, high: number, isLogarithmic?: boolean): Scale {
  return (isLogarithmic ? scaleLog() : scaleLinear()).domain([low, high]);
}
