# Settings of cubage-worker.service. The token belongs in worker.env, since every user can read this file.
queue:
  url: nats://127.0.0.1:4222 # the server's queue.listen, or a NATS server
