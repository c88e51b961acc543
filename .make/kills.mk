# The long form of tests/e2e/test_kills.c.
KILLS ?= 200

.PHONY: test-kills
test-kills:
	@KILLS=$(KILLS) $(MAKE) test ONLY=e2e/test_kills && grep 'kills over' $(BUILD)/tests/e2e/test_kills.log
