# Settings of cubage.service. Tokens belong in serve.env, since every user can read this file.
serve:
  listen: 127.0.0.1:8080 # any other address needs CUBAGE_SERVE_TOKEN
# To take workers, with CUBAGE_QUEUE_TOKEN:
# queue:
#   listen: 0.0.0.0:4222
