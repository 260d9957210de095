"""The ids of layers. A provision's top layer has its plain id, and one below it is `ID@PACK`."""


def layer_id(id: str, pack: str) -> str:
    return f"{id}@{pack}"


def is_superseded(id: str) -> bool:
    return "@" in id


def plain_id(id: str) -> str:
    """The id that a user types, for a superseded layer too."""
    return id.partition("@")[0]
