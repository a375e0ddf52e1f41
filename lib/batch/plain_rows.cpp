#include "batch/plain_rows.hpp"

#include "filter/run/cover.hpp"

namespace tsheg::detail {
namespace {

// Builds the masked rows from edits to their joined text, and hands them over in order.
class RowWriter {
public:
    RowWriter(const JoinedRows& rows, const BatchFilter::OnMasked& on_masked, std::string& masked)
        : rows_(rows), on_masked_(on_masked), masked_(masked), row_(rows.first()) {}

    // Hands over every row before this one.
    void move_to(std::size_t row) {
        for (; row_ < row; ++row_) {
            if (!std::exchange(edited_, false)) {
                on_masked_(row_, rows_.whole(row_), false);
                continue;
            }
            copy_to(rows_.whole(row_).size());
            on_masked_(row_, masked_, true);
        }
    }

    void edit(std::size_t begin, std::size_t end, std::string_view text) {
        if (!std::exchange(edited_, true)) {
            masked_.clear();
            written_ = 0;
        }
        copy_to(rows_.in_row(row_, begin));
        if (text.size() == 1) {
            masked_ += text[0];  // far cheaper than a call to append
        } else {
            masked_ += text;
        }
        written_ = rows_.in_row(row_, end);
    }

private:
    void copy_to(std::size_t offset) {
        if (offset > written_)
            masked_.append(rows_.whole(row_).data() + written_, offset - written_);
    }

    const JoinedRows& rows_;
    const BatchFilter::OnMasked& on_masked_;
    std::string& masked_;  // of `row_` up to `written_`, if it is `edited_`
    std::size_t row_;
    std::size_t written_ = 0;
    bool edited_ = false;
};

}  // namespace

void find_in_plain_rows(const Plan& plan, const Texts& texts, std::size_t context,
                        const BatchFilter::OnMatch& on_match) {
    using Keep = JoinedRows::Keep;
    JoinedRows rows{plan, texts, context > 0 ? Keep::whole_rows : Keep::nothing};
    const auto report = [&](std::size_t row, const Match& joined) {
        const Match match = rows.in_row(row, joined);
        Seen seen{{}, rows.text().substr(joined.begin, joined.end - joined.begin), {}};
        if (context > 0) {
            const std::size_t before = std::min(context, match.begin);
            seen.before = rows.whole(row).substr(match.begin - before, before);
            seen.after = rows.whole(row).substr(match.end, context);
        }
        return on_match(row, match, seen);
    };
    while (rows.next() && scan_rows(plan, Want::selected, rows, report)) {
    }
}

void mask_plain_rows(const Plan& plan, const Texts& texts, const Mask& mask,
                     const BatchFilter::OnMasked& on_masked) {
    const CharReader reader{Encoding::utf8};
    std::string masked;
    for (JoinedRows rows{plan, texts, JoinedRows::Keep::whole_rows}; rows.next();) {
        Cover cover{plan, mask, Encoding::utf8};
        RowWriter writer{rows, on_masked, masked};
        scan_rows(plan, Want::cover, rows, [&](std::size_t row, const Match& hit) {
            writer.move_to(row);
            cover.add(
                {rows.text()}, reader, hit,
                [&](std::size_t begin, std::size_t end, std::string_view text) {
                    writer.edit(begin, end, text);
                },
                [&](const Match& joined) { return rows.in_row(row, joined); });
            return true;
        });
        writer.move_to(rows.past());
    }
}

}  // namespace tsheg::detail
