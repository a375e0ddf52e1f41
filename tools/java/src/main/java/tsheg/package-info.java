/**
 * Finds and masks listed words in Tibetan text. Start with {@link tsheg.Filter}.
 *
 * <pre>{@code
 * try (Filter filter = Filter.of(List.of("ཉི་མ", "free money"))) {
 *     System.out.println(filter.mask("FREE money!"));  // **** *****!
 * }
 * }</pre>
 *
 * <p>No method takes null. What the library refuses is a {@link tsheg.TshegException}. A warning
 * that nobody has asked for goes to the {@link java.lang.System.Logger} named {@code tsheg}.
 */
package tsheg;
