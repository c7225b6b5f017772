.PHONY: run test dist bench

run: dist
	@node scripts/serve.js

test:
	@scripts/setup.sh test
	@scripts/test.sh

dist:
	@scripts/setup.sh
	@scripts/dist.sh

bench: dist
	@scripts/setup.sh bench
	@scripts/bench.sh
