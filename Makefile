.PHONY: run test dist bench

run:
	@scripts/setup.sh
	@scripts/run.sh

test:
	@scripts/setup.sh test
	@scripts/test.sh

dist:
	@scripts/setup.sh
	@scripts/dist.sh

bench: dist
	@scripts/setup.sh bench
	@scripts/bench.sh
