# GNU make. Everything that is built goes under $(BUILD), the programs in $(BUILD)/bin.
# CC, CPPFLAGS, CFLAGS, LDFLAGS and LDLIBS belong to the user.

BUILD ?= build
CFLAGS ?= -O2 -g
OBJCOPY ?= $(shell $(CC) -print-prog-name=objcopy)
VERSION := $(shell sed -n 's/^.define TWOSAT_VERSION "\(.*\)"/\1/p' lib/twosat.h)

SONAME := libtwosat.so.1

STANDARD := -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Ilib -Icmd
WARNINGS := -Wall -Wextra
COMPILE = $(CC) $(STANDARD) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -pthread -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -pthread

GMP ?= $(shell echo 'int main(void) { return !gmp_version; }' | \
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -include gmp.h -x c - -lgmp -o /dev/null 2>/dev/null && echo yes)
GMP := $(GMP)
CADICAL_LIBS ?= -lcadical -lstdc++ -lm
CADICAL ?= yes
NEEDS_GMP := cmd/cnf-count.c lib/question/count/count.c tests/unit/count_test.c
sources = $(filter-out $(if $(filter yes,$(GMP)),,$(NEEDS_GMP)),$(sort $(wildcard $(1))))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources,$(1)))

LIBRARY_C := $(wildcard lib/*/*.c lib/*/*/*.c)
PROGRAMS := $(patsubst cmd/%.c,%,$(call sources,cmd/*.c))
BINARIES := $(PROGRAMS:%=$(BUILD)/bin/%)
COMMON := $(call objects,cmd/common/*.c)
INTERNAL := $(BUILD)/obj/internal.a

.PHONY: all programs demo clean
.SECONDARY:
.DELETE_ON_ERROR:

all: programs $(BUILD)/lib/libtwosat.a $(BUILD)/lib/libtwosat.so

programs: $(BINARIES)
ifneq ($(GMP),yes)
	@echo "cnf-count is not built: it needs GMP, which 'make deps' installs."
endif

demo: programs
	@echo; echo '$$ cat share/examples/worked/four-components.cnf'
	@cat share/examples/worked/four-components.cnf
	@echo; echo '$$ cnf-simplify < share/examples/worked/four-components.cnf | cnf2graph | scc | assign'
	@$(BUILD)/bin/cnf-simplify < share/examples/worked/four-components.cnf | \
		$(BUILD)/bin/cnf2graph | $(BUILD)/bin/scc | $(BUILD)/bin/assign

clean:
	rm -rf $(BUILD)

# The library's objects hold real code, whatever CFLAGS says, so that objcopy can work on them.
$(BUILD)/obj/lib/%.o: LIBRARY_FLAGS := -fPIC -fvisibility=hidden -fno-lto

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(LIBRARY_FLAGS) -c -o $@ $<

# Appended with q, not r: several folders have a reader.o.
$(INTERNAL): $(call objects,$(LIBRARY_C))
	rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/bin/%: $(BUILD)/obj/cmd/%.o $(COMMON) $(INTERNAL)
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LIBRARIES) $(LDLIBS)

# The public library is one object: what twosat.h needs, with every other name made local.
# Of LDFLAGS, a partial link can take only what chooses the machine or the linker. Section groups
# go, or a program's link would drop our copy of a helper that is local now (as on 32-bit x86).
$(BUILD)/lib/libtwosat.a: $(BUILD)/obj/lib/api/twosat.o $(INTERNAL)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(filter -m% -fuse-ld=%,$(LDFLAGS)) -fno-lto -fno-sanitize=all -r -nostdlib \
		-o $(BUILD)/obj/twosat.o $^
	$(OBJCOPY) --localize-hidden --remove-section=.group $(BUILD)/obj/twosat.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/obj/twosat.o

$(BUILD)/lib/$(SONAME): $(BUILD)/obj/lib/api/twosat.o $(INTERNAL)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(filter-out -static%,$(LDFLAGS)) -shared -Wl,-soname,$(SONAME) -o $@ $^

$(BUILD)/lib/libtwosat.so: $(BUILD)/lib/$(SONAME)
	ln -sf $(SONAME) $@

%/cnf-count %/count_test: private LIBRARIES += -lgmp

include share/install.mk tests/tests.mk
-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
