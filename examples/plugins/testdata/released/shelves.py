#!/usr/bin/python3
"""An example plugin: rows of boxes on shelves, in as many bins as it takes.

It needs Debian's python3-grpcio and python3-protobuf, and the generated
cubage_plugin_pb2.py beside it.
"""

import itertools
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

import grpc

import cubage_plugin_pb2 as pb

Size = tuple[int, int, int]

# The item's sides along x, y and z, for each bit of Items.orientations.
AXES = [(0, 1, 2), (1, 0, 2), (0, 2, 1), (2, 0, 1), (1, 2, 0), (2, 1, 0)]

INFO = pb.Info(
    name="shelves",
    summary="Rows of boxes on shelves, tallest first",
    objectives=["bins"],
)


def triple(column: Sequence[int], i: int) -> Size:
    return column[3 * i], column[3 * i + 1], column[3 * i + 2]


def flattest(items: pb.Items, i: int, space: Size) -> Size:
    """Return the lowest of the item's shapes that fit. There is one."""
    sides = triple(items.size, i)
    shapes = [
        (sides[x], sides[y], sides[z])
        for bit, (x, y, z) in enumerate(AXES)
        if items.orientations[i] >> bit & 1
    ]
    fitting = [s for s in shapes if all(a <= b for a, b in zip(s, space))]
    return min(fitting, key=lambda shape: shape[2])


def pack(instance: pb.Instance, cancelled: threading.Event) -> pb.Plan:
    """Fill a row along x, a shelf along y, a bin along z, then the next."""
    items, space = instance.items, triple(instance.containers.size, 0)
    shapes = [flattest(items, i, space) for i in range(len(items.quantity))]
    order = sorted(range(len(shapes)), key=lambda i: -shapes[i][2])
    pieces = (itertools.repeat(i, items.quantity[i]) for i in order)
    plan = pb.Plan(load_container=[0], load_boxes=[0])
    x = y = z = row_end = shelf_top = 0
    for item in itertools.chain.from_iterable(pieces):
        if cancelled.is_set():
            break
        length, width, height = shapes[item]
        if x + length > space[0]:
            x, y = 0, row_end
        if y + width > space[1]:
            x, y, z, row_end = 0, 0, shelf_top, 0
        if z + height > space[2]:
            if len(plan.load_boxes) == instance.containers.stock[0]:
                continue  # a lower piece may still fit
            plan.load_container.append(0)
            plan.load_boxes.append(0)
            x = y = z = row_end = shelf_top = 0
        plan.load_boxes[-1] += 1
        plan.box_item.append(item)
        plan.box_position.extend((x, y, z))
        plan.box_size.extend(shapes[item])
        x += length
        row_end = max(row_end, y + width)
        shelf_top = max(shelf_top, z + height)
    return plan


def describe(_request: pb.DescribeRequest, _call: object) -> pb.Description:
    return pb.Description(algorithms=[INFO])


def solve(
    messages: Iterator[pb.HostMessage], _call: object
) -> Iterator[pb.PluginMessage]:
    request = next(messages).request
    cancelled = threading.Event()

    def listen() -> None:
        try:
            any(message.HasField("cancel") for message in messages)
        except grpc.RpcError:
            pass  # the host has hung up
        cancelled.set()

    threading.Thread(target=listen, daemon=True).start()
    plan = pack(request.instance, cancelled)
    yield pb.PluginMessage(update=pb.Update(plan=plan))
    yield pb.PluginMessage(done=pb.Done())


def main() -> None:
    if os.environ.get("CUBAGE_PLUGIN_COOKIE") != "cubage":
        sys.exit("This program is a plugin, which cubage starts by itself.")
    methods = {
        "Describe": grpc.unary_unary_rpc_method_handler(
            describe,
            pb.DescribeRequest.FromString,
            pb.Description.SerializeToString,
        ),
        "Solve": grpc.stream_stream_rpc_method_handler(
            solve,
            pb.HostMessage.FromString,
            pb.PluginMessage.SerializeToString,
        ),
    }
    service = "cubage.plugin.v1.Algorithms"
    server = grpc.server(
        ThreadPoolExecutor(max_workers=2),
        handlers=[grpc.method_handlers_generic_handler(service, methods)],
        options=[("grpc.max_receive_message_length", -1)],
    )
    socket = os.path.join(os.environ["PLUGIN_UNIX_SOCKET_DIR"], "socket")
    server.add_insecure_port(f"unix:{socket}")
    server.start()
    print(f"1|1|unix|{socket}|grpc", flush=True)
    sys.stdin.buffer.read()  # returns when the host is gone
    os._exit(0)  # sys.exit would wait for a running solve


if __name__ == "__main__":
    main()
