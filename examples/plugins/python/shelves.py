#!/usr/bin/env python3
"""An example plugin: rows of boxes on shelves, in as many bins as it takes.

The python3 on the PATH must have the package cubage, with grpcio and
protobuf. docs/plugins.md is the guide.
"""

from collections.abc import Iterator

from cubage.plugin import Algorithm, Plan, Request, serve


class Shelves(Algorithm):
    name = "shelves"
    summary = "Rows of boxes on shelves, tallest first"
    objectives = ["bins"]

    def solve(self, request: Request) -> Iterator[Plan]:
        """Fill a row along x, a shelf along y, a bin along z, and so on."""
        container = request.instance.containers[0]
        flattest = {
            item: min(item.shapes_in(container), key=lambda shape: shape.z)
            for item in request.instance.items
        }
        plan = Plan()
        load = plan.add_load(container)
        x = y = z = row_end = shelf_top = 0
        for item in sorted(flattest, key=lambda item: -flattest[item].z):
            shape = flattest[item]
            for _ in range(item.quantity):
                if request.cancelled:
                    return
                if x + shape.x > container.size.x:
                    x, y = 0, row_end
                if y + shape.y > container.size.y:
                    x, y, z, row_end = 0, 0, shelf_top, 0
                if z + shape.z > container.size.z:
                    if len(plan.loads) == container.stock:
                        break  # a lower item may still fit
                    load = plan.add_load(container)
                    x = y = z = row_end = shelf_top = 0
                load.place(item, (x, y, z), shape)
                x += shape.x
                row_end = max(row_end, y + shape.y)
                shelf_top = max(shelf_top, z + shape.z)
        yield plan


if __name__ == "__main__":
    serve(Shelves())
