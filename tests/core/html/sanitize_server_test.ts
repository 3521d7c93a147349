import { sanitize } from "../../../core/html/sanitize_server.ts";
import { assertEquals, describe, it } from "../../support/std.ts";

describe("HTML from a service", () => {
  it("keeps what the allow-list has, and nothing that could run", () => {
    const html = '<p onclick="a()">A<script>b()</script><a href=" java\tscript:c()">B</a></p>';
    assertEquals(sanitize(html), "<p>A<a>B</a></p>");
  });

  it("is shown as text when it is nested beyond all use", () => {
    assertEquals(sanitize("<b>".repeat(512)), "<b>".repeat(512) + "</b>".repeat(512));
    assertEquals(sanitize("<b>".repeat(513)), "&lt;b&gt;".repeat(513));
    assertEquals(sanitize("<font>".repeat(513)), "&lt;font&gt;".repeat(513));
  });

  it("may be long without being deep, also where it leaves tags open", () => {
    const html = sanitize("<p>a<br><img src=a><script></script><svg><path/></svg>".repeat(600));
    assertEquals(html, '<p>a<br /><img src="a" /></p>'.repeat(600));
  });

  it("has a comment in an address read as part of it", () => {
    assertEquals(sanitize('<a href="a<!--b-->">c</a>'), '<a href="a%3C!--b--&gt;">c</a>');
  });
});
