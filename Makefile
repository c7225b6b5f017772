.PHONY: run check test dist bench

run:
	@scripts/setup.sh
	@scripts/run.sh

check:
	@scripts/setup.sh check
	@scripts/test.sh quick

test:
	@scripts/setup.sh test
	@scripts/test.sh

dist:
	@scripts/setup.sh
	@scripts/dist.sh

bench: dist
	@scripts/setup.sh bench
	@scripts/bench.sh
