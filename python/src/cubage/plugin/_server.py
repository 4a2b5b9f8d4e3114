"""A plugin's process: its start, its handshake and its end, as docs/plugin-protocol.md has them."""

import io
import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import NoReturn

import grpc

from ._algorithm import Algorithm
from ._pb import cubage_plugin_pb2 as pb
from ._service import Service


def serve(*algorithms: Algorithm) -> NoReturn:
    """Offer the algorithms to the cubage that started this program, until that ends. Call it from the main thread."""
    service = Service(algorithms)
    if os.environ.get("CUBAGE_PLUGIN_COOKIE") != "cubage":
        print("This program is a plugin, which cubage starts by itself.", file=sys.stderr)
        print(f"To try it: cubage plugin check {sys.argv[0]}", file=sys.stderr)
        sys.exit(2)
    # A service manager signals every process, while cubage may still be finishing its work.
    # A handler, unlike SIG_IGN, is not passed on to programs that the algorithm starts.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: None)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(line_buffering=True)  # the process is killed in the end, with whatever it has buffered

    server = _server(service)
    address = _bind(server)
    server.start()
    print(f"\n1|1|{address}|grpc", flush=True)  # the program may have left a line unfinished
    while os.read(0, 4096):  # the host holds standard input open for as long as it lives
        pass
    os._exit(0)  # sys.exit would wait for a running call


def _server(service: Service) -> grpc.Server:
    methods = {
        "Describe": grpc.unary_unary_rpc_method_handler(
            service.describe, pb.DescribeRequest.FromString, pb.Description.SerializeToString
        ),
        "Turn": grpc.unary_unary_rpc_method_handler(
            service.turn, pb.TurnRequest.FromString, pb.TurnReply.SerializeToString
        ),
        "Solve": grpc.stream_stream_rpc_method_handler(
            service.solve, pb.HostMessage.FromString, pb.PluginMessage.SerializeToString
        ),
    }
    return grpc.server(
        ThreadPoolExecutor(max_workers=4),
        handlers=[grpc.method_handlers_generic_handler("cubage.plugin.v1.Algorithms", methods)],
        options=[("grpc.max_receive_message_length", -1)],
    )


def _bind(server: grpc.Server) -> str:
    """Return the network and the address, as the handshake gives them."""
    if os.name == "nt":
        return f"tcp|127.0.0.1:{server.add_insecure_port('127.0.0.1:0')}"
    path = os.path.join(os.environ["PLUGIN_UNIX_SOCKET_DIR"], "socket")
    server.add_insecure_port(f"unix:{path}")
    return f"unix|{path}"
