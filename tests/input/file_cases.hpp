// The table of cases that every interface must agree on. tibetan_data/README.md has its fields.
#pragma once

#include <boost/algorithm/hex.hpp>
#include <boost/property_tree/json_parser.hpp>
#include <fstream>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "packed/packing.hpp"
#include "tsheg/settings.hpp"

namespace tsheg::test {

struct FileCase {
    boost::property_tree::ptree json;

    std::string get(const std::string& key) const { return json.get<std::string>(key); }

    /// The bytes under `key`, or under `key` and "_hex".
    std::optional<std::string> bytes(const std::string& key) const {
        if (json.count(key) > 0) return get(key);
        if (json.count(key + "_hex") == 0) return std::nullopt;
        return boost::algorithm::unhex(get(key + "_hex"));
    }

    std::vector<std::string> strings(const std::string& key) const {
        std::vector<std::string> all;
        for (const auto& item : json.get_child(key)) all.push_back(item.second.data());
        return all;
    }

    bool refuses(const std::string& verb) const {
        return std::ranges::count(strings("refused"), verb) > 0;
    }

    std::vector<Setting> options() const {
        std::vector<Setting> all;
        for (const auto& [none, item] : json.get_child("options"))
            all.push_back({item.get<std::string>("name"), item.get<std::string>("value")});
        return all;
    }

    InputOptions input_options() const {
        Settings settings;
        for (const Setting& setting : options()) settings.set(setting.option, setting.value);
        return settings.input;
    }

    /// A line for each object under `key`, with the values of `fields`.
    std::string rows(const std::string& key, std::initializer_list<const char*> fields) const {
        std::string all;
        for (const auto& [none, item] : json.get_child(key)) {
            for (const char* field : fields) all += item.get<std::string>(field) + '|';
            all += '\n';
        }
        return all;
    }
};

inline std::vector<FileCase> file_cases() {
    std::ifstream file{TSHEG_SOURCE_DIR "/tibetan_data/files.jsonl", std::ios::binary};
    std::vector<FileCase> cases;
    for (std::string line; std::getline(file, line);) {
        std::istringstream in{line};
        read_json(in, cases.emplace_back().json);
        if (!detail::has_packing(detail::packing_for_name(cases.back().get("file"))))
            cases.pop_back();
    }
    return cases;
}

}  // namespace tsheg::test
