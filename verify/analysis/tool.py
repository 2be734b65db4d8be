"""The point of a carriage whose movement is limited."""

from typing import NamedTuple

from verify.carriage.balance import stacked
from verify.guides.carriage import Carriage
from verify.mechanics.tool_path import ToolPoint
from verify.spec.accuracy import Accuracy


class CarriedTool(NamedTuple):
    accuracy: Accuracy
    carriage: Carriage
    direction: str


def tool_point(tool: CarriedTool, shape: tuple[int, ...] = ()) -> ToolPoint:
    accuracy, guide, direction = tool
    drive = stacked((guide.drive.y, guide.drive.z), shape)
    axis = "xyz".index(direction)
    return ToolPoint(stacked(accuracy.at, shape), axis, drive, accuracy.fixed_to == "base")
