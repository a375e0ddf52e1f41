/* Finds and masks two words. The first has a particle fused onto it in the text. */
#include <stdio.h>
#include <string.h>
#include <tsheg/tsheg.h>

static const char list[] = "ཉི་མ\tsky\nfree money\tspam\n";
static const char text[] = "ཉི་མའི་འོད། FREE money!";

static int print_tag(const char* tag, size_t size, void* context) {
    (void)context;
    printf("%.*s\n", (int)size, tag);
    return 0;
}

static int print_match(size_t begin, size_t end, size_t entry, void* filter) {
    printf("%.*s: ", (int)(end - begin), text + begin);
    return tsheg_filter_tags(filter, entry, print_tag, NULL) != TSHEG_OK;
}

int main(void) {
    tsheg_list* words = NULL;
    tsheg_filter* filter = NULL;
    tsheg_text masked = {NULL, 0};

    /* TSHEG_OK is 0, so the chain stops at the first failure. */
    const int failed = tsheg_list_parse(list, strlen(list), "list", NULL, &words) ||
                       tsheg_filter_new(words, NULL, NULL, &filter) ||
                       tsheg_filter_find(filter, text, strlen(text), print_match, filter) ||
                       tsheg_filter_mask(filter, text, strlen(text), NULL, &masked);
    if (failed) {
        fprintf(stderr, "%s\n", tsheg_last_error());
    } else {
        puts(masked.data);
    }

    tsheg_text_free(&masked);
    tsheg_filter_free(filter);
    tsheg_list_free(words);
    return failed ? 2 : 0;
}
