// Tells what each line of Markdown is. Only the lines before it decide that.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace tsheg::detail {

struct MarkdownLine {
    enum class Kind : std::uint8_t {
        nothing,  ///< blank, a rule, or the end of a fence
        paragraph,
        heading,
        fence,  ///< its start; the content names the language
        code,
        html,
        front_matter,
    };

    Kind kind = Kind::nothing;
    bool continues = false;         ///< it belongs to the same block as the line before
    std::string_view content = {};  ///< what follows its indent and the marks of its blocks
    std::string_view number = {};   ///< of the item that it starts, if it is like "2024." or longer
};

class MarkdownBlocks {
public:
    /// Takes the next line without its line break, or the start of one that is very long.
    MarkdownLine read(std::string_view line);

private:
    class Cursor;
    using Kind = MarkdownLine::Kind;

    /// A block that holds blocks: a quotation or an item of a list.
    struct Container {
        std::size_t indent;  ///< of an item's text; 0 for a quotation
        bool is_empty;
    };

    bool is_front_matter(std::string_view line);
    std::size_t take_open_containers(Cursor& cursor);
    bool take_new_container(Cursor& cursor, std::size_t& depth, MarkdownLine& line);
    MarkdownLine in_fence(Cursor& cursor);
    MarkdownLine in_html(std::string_view content, bool continues);
    Kind start_leaf(Cursor& cursor);
    bool starts_html(std::string_view text);

    std::vector<Container> containers_;
    Kind open_ = Kind::nothing;  // the block that the next line may continue
    char fence_ = '`';
    std::size_t fence_size_ = 0;
    std::string_view html_end_;  // what ends the block of HTML; a blank line does if it is empty
    std::size_t lines_ = 0;
    bool starts_with_dashes_ = false;
};

}  // namespace tsheg::detail
