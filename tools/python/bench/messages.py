"""Short messages for the benchmarks."""

MESSAGE_SIZE = 300


def cut_into_messages(data: bytes) -> list[bytes]:
    """UTF-8 in pieces of `MESSAGE_SIZE` bytes, each run on to the end of its last character."""
    messages = []
    begin = 0
    while begin < len(data):
        end = begin + MESSAGE_SIZE
        while end < len(data) and data[end] & 0xC0 == 0x80:
            end += 1
        messages.append(data[begin:end])
        begin = end
    return messages
