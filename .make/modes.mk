# Endless mode and the puzzles are measured by the bots; docs/modes.md has the results.

SEEDS ?= 1 2 3 4 5 6 7 8 9 10 11 12

.PHONY: endless-runs puzzles

puzzles: ## let the maze planner try every puzzle again, and keep what is better
	@.make/need game test
	@$(MAKE) $(JOBS) all
	@tests/modes/plan-puzzles $(BUILD)/longway 5

endless-runs: ## see how far the auto-player gets in endless mode; SEEDS="1 2" picks the seeds
	@.make/need game
	@$(MAKE) $(JOBS) resources $(BUILD)/endless_runs
	@$(BUILD)/endless_runs $(SEEDS)

$(BUILD)/endless_runs: $(BUILD)/%: $(BUILD)/obj/tests/modes/%.o $(CORE_SOURCES:%.c=$(BUILD)/obj/%.o)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CORE_LIBS) -o $@
