"""A FastAPI service in the style of its own tutorial: skip and limit, no totals, PUT."""

import itertools
import socket
from typing import Optional

import uvicorn
from fastapi import FastAPI, HTTPException, Query
from pydantic import BaseModel, Field, validator

app = FastAPI(title="Shop")


class Club(BaseModel):
    id: int
    name: str


class PlayerIn(BaseModel):
    name: str = Field(max_length=50)
    fee: float = 0
    notes: str = ""
    club_id: Optional[int] = None

    @validator("name")
    def is_no_reserved_name(cls, name):
        if name == "Referee":
            raise ValueError("this name is reserved")
        return name


class Player(PlayerIn):
    id: int


clubs = [Club(id=1, name="North"), Club(id=2, name="South")]
players = {
    id: Player(id=id, name=f"Player {id:02}", fee=12.5, notes="Kept", club_id=1)
    for id in range(1, 24)
}
ids = itertools.count(24)


@app.get("/clubs/")
def list_clubs() -> list[Club]:
    return clubs


@app.get("/players/")
def list_players(skip: int = 0, limit: int = Query(7, le=100), sort: str = "id") -> list[Player]:
    field = sort.lstrip("-")
    ordered = sorted(players.values(), key=lambda row: getattr(row, field), reverse=field != sort)
    return ordered[skip : skip + limit]


@app.post("/players/", status_code=201)
def create_player(player: PlayerIn) -> Player:
    id = next(ids)
    return players.setdefault(id, Player(id=id, **player.dict()))


@app.get("/players/{player_id}")
def read_player(player_id: int) -> Player:
    if player_id not in players:
        raise HTTPException(404, "Player not found")
    return players[player_id]


@app.put("/players/{player_id}")
def change_player(player_id: int, player: PlayerIn) -> Player:
    players[player_id] = Player(id=read_player(player_id).id, **player.dict())
    return players[player_id]


@app.delete("/players/{player_id}", status_code=204)
def delete_player(player_id: int):
    del players[read_player(player_id).id]


listener = socket.create_server(("127.0.0.1", 0))
print(listener.getsockname()[1], flush=True)
uvicorn.Server(uvicorn.Config(app, log_level="error")).run([listener])
