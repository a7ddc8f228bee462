# The campaign is balanced by playing it; docs/balance.md has the method and the results.

LEVELS ?= $(basename $(notdir $(wildcard data/levels/*.map)))

.PHONY: balance solutions

balance: ## play the campaign in several ways, and fail unless it is balanced
	@.make/need game
	@$(MAKE) $(JOBS) resources $(BUILD)/balance
	@$(BUILD)/balance $(LEVELS:%=data/levels/%.map)

solutions: ## write tests/solutions again with the auto-player; LEVELS=name picks some
	@.make/need game
	@$(MAKE) $(JOBS) all
	@tests/solutions/write $(BUILD)/longway $(LEVELS)

$(BUILD)/balance: $(patsubst %.c,$(BUILD)/obj/%.o,$(CORE_SOURCES) $(wildcard tests/balance/*.c))
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CORE_LIBS) -pthread -o $@
