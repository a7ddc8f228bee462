# Each tests/**/NAME_test.c is a cmocka program and each NAME_test.sh a script that drives the
# real program. Both run code built with ASan and UBSan.

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
CHECKED := $(BUILD)/checked
checked = $(patsubst %.c,$(CHECKED)/%.o,$(1))
chosen = $(foreach file,$(1),$(if $(findstring $(or $(ONLY),tests),$(file)),$(file)))

UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(call chosen,$(call find,tests,*_test.c)))
SCRIPT_TESTS := $(call chosen,$(call find,tests,*_test.sh))

.PHONY: test test-programs

test: ## install what is missing and run the tests; ONLY=sim/ picks some by name
	@.make/need game test
	@$(MAKE) $(JOBS) test-programs
	@BUILD=$(BUILD) AT_ONCE=$(CORES) tests/run $(UNIT_TESTS) $(SCRIPT_TESTS)

test-programs: resources $(UNIT_TESTS) $(if $(strip $(SCRIPT_TESTS)),$(BUILD)/longway $(BUILD)/longway-checked)

$(CHECKED)/%.o: %.c Makefile
	@mkdir -p $(@D)
	@echo "  cc $< (checked)"
	@$(COMPILE) -Itests $(SANITIZE) -c $< -o $@

$(CHECKED)/core.a: $(call checked,$(CORE_SOURCES) $(wildcard tests/support/*.c))
$(CHECKED)/ui.a: $(call checked,$(UI_SOURCES) $(wildcard tests/ui/support/*.c))

$(BUILD)/longway-checked: $(CHECKED)/src/main.o $(CHECKED)/ui.a $(CHECKED)/core.a
	@$(CC) $(SANITIZE) $^ $(SDL_LIBS) $(CORE_LIBS) -o $@

$(BUILD)/tests/ui/%_test: $(CHECKED)/tests/ui/%_test.o $(CHECKED)/ui.a $(CHECKED)/core.a
	@mkdir -p $(@D)
	@$(CC) $(SANITIZE) $^ -lcmocka $(SDL_LIBS) $(CORE_LIBS) -o $@

$(BUILD)/tests/%_test: $(CHECKED)/tests/%_test.o $(CHECKED)/core.a
	@mkdir -p $(@D)
	@$(CC) $(SANITIZE) $^ -lcmocka $(CORE_LIBS) -o $@
