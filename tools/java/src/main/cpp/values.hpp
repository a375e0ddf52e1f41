// The library's values, as the native methods take and give them.
#pragma once

#include <jni.h>

#include <optional>
#include <string_view>
#include <vector>

#include "packet.hpp"
#include "tsheg/filter.hpp"
#include "tsheg/settings.hpp"

namespace tsheg::java {

/// What a Java Filter owns: the filter, and what diagnosis and serialising need beside it.
struct BuiltFilter {
    Filter filter;
    Options options;
    WordList allow;

    static const BuiltFilter& at(jlong address) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): Java has no pointers
        return *reinterpret_cast<const BuiltFilter*>(address);
    }
};

/// Sets the options in a packet of names and values, which may be null.
void apply(JNIEnv* env, jbyteArray options, Settings& settings);

/// The mask that a packet of options describes. Without a packet the listener gives each
/// replacement, and without either it is the default mask.
Mask mask_of(JNIEnv* env, jbyteArray options, jobject listener);

/// Writes what the constructor of Java's Finding reads. Without a filter, no entry is named.
void write(PacketWriter& out, const Finding& finding, const BuiltFilter* built = nullptr);
void write(PacketWriter& out, const std::vector<Finding>& findings, const BuiltFilter* built);

}  // namespace tsheg::java
