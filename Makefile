GO ?= go
GOLANGCI_VERSION := v2.15.0
GOLANGCI := .tools/golangci-lint-$(GOLANGCI_VERSION)
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := .tools/apidiff-$(APIDIFF_VERSION)
# Debian's, which sees the packages that apt installs.
PYTHON ?= /usr/bin/python3
WEB := api/web
WEB_MODULES := $(WEB)/node_modules/.package-lock.json

PACKAGES := GO="$(GO)" sh scripts/debian-packages.sh
# Left to each recipe's shell, so that it sees what `make test` has just installed.
LP_TAGS = $$($(PACKAGES) tags)

.PHONY: bench generate generate-web lint-web bench-lp bench-workspace build test lint

build:
	CGO_ENABLED=0 $(GO) build -o bin/ ./cmd/cubage ./cmd/cubage-bench
	@for lp in $$(echo $(LP_TAGS) | tr , ' '); do (set -x; $(GO) build -tags $$lp -o bin/ ./cmd/cubage-lp-$$lp) || exit; done
	@$(PACKAGES) report-build

# VERSION=v1.2.3 overrides the version that git gives. GOOS and GOARCH choose another platform.
.PHONY: dist check-dist
dist:
	@$(PACKAGES) install-wheel
	GO="$(GO)" PYTHON="$(PYTHON)" VERSION="$(VERSION)" sh scripts/dist.sh

check-dist:
	@$(PACKAGES) install-wheel
	GO="$(GO)" PYTHON="$(PYTHON)" VERSION="$(VERSION)" sh scripts/check-dist.sh

test:
	@$(PACKAGES) install
	REQUIRE_LP_BACKENDS=$(CI) $(GO) test -tags "$(LP_TAGS)" ./...
	@if $(PACKAGES) has python; then $(MAKE) --no-print-directory test-python; fi
	@$(PACKAGES) report-test

.PHONY: test-python lint-python
test-python:
	cd python && GO="$(GO)" $(PYTHON) -m pytest -q

lint-python:
	@$(PACKAGES) install-lint
	cd python && flake8 && mypy

# Kills, freezes and full disks against the queue, for a few minutes; see docs/queue.md. It needs Linux.
# The namespaces let it mount small file systems of its own.
.PHONY: chaos
chaos:
	$(GO) test -tags chaos -exec 'unshare --map-root-user --mount' -count 1 -timeout 30m -v -run Chaos ./cmd/internal/cli -args -seed $(or $(SEED),1) -rounds $(or $(ROUNDS),2)

# Holds the code to the recorded releases; see docs/compatibility.md.
# The tests build cubage themselves, which Go's test cache cannot see.
.PHONY: compat record-release
compat: $(APIDIFF)
	@$(PACKAGES) install
	APIDIFF="$(APIDIFF)" LP_TAGS="$(LP_TAGS)" sh scripts/check-api.sh
	$(GO) test -count 1 ./cmd/internal/compat

record-release: $(APIDIFF)
	GO="$(GO)" APIDIFF="$(CURDIR)/$(APIDIFF)" sh scripts/record-release.sh "$(RELEASE)" $(ONLY)

# The folder of public instances, and flags for cubage-bench: make bench BENCH_ARGS="--set mpv -v"
BENCH_DATA ?= ../shared/benchmarks
bench: build
	bin/cubage-bench $(BENCH_ARGS) "$(BENCH_DATA)"

bench-lp:
	$(GO) test -tags "$(LP_TAGS)" -run '^$$' -bench '$(or $(BENCH),CuttingStock)' -benchtime 1x -timeout 1h ./lpbackend
	@$(PACKAGES) report-build

# Times calls from Python against the command line; see docs/python.md.
.PHONY: bench-python
bench-python: build
	PYTHONPATH=python/src $(PYTHON) python/tools/benchmark.py bin/cubage "$(BENCH_DATA)"

# Times the planner's workspace in Chromium; see docs/benchmarks.md.
bench-workspace:
	CI=true $(GO) test -run '^$$' -bench Workspace -benchtime 9x -timeout 30m ./api/httpapi

lint: $(GOLANGCI) lint-web lint-python
	@$(PACKAGES) install-lint
	$(GO) vet -tags "$(LP_TAGS)" ./...
	$(GO) vet -tags chaos ./cmd/internal/cli
	$(GO) vet -tags purego ./plugins/internal/blocksearch
	$(GOLANGCI) run --build-tags "$(LP_TAGS)" ./...
	cd examples/plugins/go && $(GO) vet ./... && $(CURDIR)/$(GOLANGCI) run ./...
	cd python && flake8 ../examples/plugins/python && mypy ../examples/plugins/python
	cd api/sheet/testdata/workbooks && flake8 make.py && mypy --cache-dir /dev/null --ignore-missing-imports --strict make.py
	shellcheck .ci/run scripts/*.sh

lint-web: $(WEB_MODULES)
	cd $(WEB) && npm run --silent lint

# The pages' bundles are committed, so only a change to their sources needs Node.js.
generate-web: $(WEB_MODULES)
	cd $(WEB) && npm run --silent build

# Generates a TypeScript client from the served OpenAPI document, compiles it and runs it. It needs Node.js.
.PHONY: test-client
test-client: $(WEB_MODULES)
	TEST_CLIENT=1 $(GO) test -count 1 -run TypeScriptClient ./api/httpapi

# The JSON Schemas are committed. Run this after a change to a type that is written as JSON, or to its comments.
.PHONY: generate-schema generate-python
generate-schema:
	$(GO) run ./schema/internal/generate
	@$(MAKE) --no-print-directory generate-python

generate-python:
	$(PYTHON) python/tools/generate_models.py

$(WEB_MODULES): $(WEB)/package.json $(WEB)/package-lock.json
	@$(PACKAGES) install-node
	cd $(WEB) && npm ci --ignore-scripts

# The generated code is committed, so only a change to the protocol needs protoc (Debian's protobuf-compiler).
generate: generate-schema generate-web
	GOBIN=$(CURDIR)/.tools $(GO) install google.golang.org/protobuf/cmd/protoc-gen-go@v1.36.12
	GOBIN=$(CURDIR)/.tools $(GO) install google.golang.org/grpc/cmd/protoc-gen-go-grpc@v1.6.2
	PATH="$(CURDIR)/.tools:$$PATH" protoc -I api/plugin cubage_plugin.proto \
		--go_out=paths=source_relative:api/plugin/internal/pb --go-grpc_out=paths=source_relative:api/plugin/internal/pb \
		--python_out=python/src/cubage/plugin/_pb --pyi_out=python/src/cubage/plugin/_pb

$(GOLANGCI):
	GOBIN=$(CURDIR)/.tools $(GO) install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
	mv .tools/golangci-lint $@

$(APIDIFF):
	GOBIN=$(CURDIR)/.tools $(GO) install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv .tools/apidiff $@
