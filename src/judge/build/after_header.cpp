// The main for a Fixed Set header. Its first two arguments name the input and the output, or are "-".
// The third names a file that says which check is running, so that even a crash can be explained.
#undef main

namespace fixedset_grader {

inline void Fail(const char* message) {
    std::fprintf(stderr, "%s\n", message);
    std::exit(1);
}

inline std::FILE* Open(const char* name, const char* mode, std::FILE* standard) {
    std::FILE* file = std::strcmp(name, "-") == 0 ? standard : std::fopen(name, mode);
    if (file == nullptr) {
        Fail("cannot open a file of the test");
    }
    return file;
}

inline int ReadInt(std::FILE* input) {
    long long number = 0;
    if (std::fscanf(input, "%lld", &number) != 1 || number < std::numeric_limits<int>::min() ||
        number > std::numeric_limits<int>::max()) {
        Fail("this input is not for a header, which takes only ints in plain text");
    }
    return static_cast<int>(number);
}

inline void NameTheCheck(const char* file_name, const char* check) {
    std::FILE* file = Open(file_name, "w", stderr);
    std::fputs(check, file);
    std::fclose(file);
}

// Gives the set these keys, and asks it about every number from -5 to 5.
inline void Check(FixedSet& fixed_set, const std::vector<int>& keys) {
    std::vector<int> numbers = keys;
    fixed_set.Initialize(numbers);
    for (int number = -5; number <= 5; ++number) {
        // As with real input, the compiler must not know the query in advance.
        volatile int hidden = number;
        const int query = hidden;
        bool is_key = false;
        for (int key : keys) {
            is_key = is_key || key == query;
        }
        if (static_cast<bool>(fixed_set.Contains(query)) != is_key) {
            std::fprintf(stderr, "Contains(%d) must return %s\n", query, is_key ? "true" : "false");
            std::exit(1);
        }
    }
}

inline void CheckNewSet(const std::vector<int>& keys) {
    FixedSet fixed_set;
    Check(fixed_set, keys);
}

inline void CheckSecondInitialize() {
    FixedSet fixed_set;
    Check(fixed_set, {1, 2, 3});
    Check(fixed_set, {3, 4});
}

// The course's main makes checks like these before it reads a test.
inline void CheckTinySets(const char* file_name) {
    NameTheCheck(file_name, "an empty set, made by Initialize({})");
    CheckNewSet({});
    NameTheCheck(file_name, "a tiny set, made by Initialize({4, -3, 0})");
    CheckNewSet({4, -3, 0});
    NameTheCheck(file_name, "a second Initialize on the same object, which must forget the old keys: "
                            "Initialize({1, 2, 3}) and then Initialize({3, 4})");
    CheckSecondInitialize();
    NameTheCheck(file_name, "");
}

}  // namespace fixedset_grader

int main(int, char** arguments) {
    fixedset_grader::CheckTinySets(arguments[3]);
    std::FILE* input = fixedset_grader::Open(arguments[1], "r", stdin);
    std::FILE* output = fixedset_grader::Open(arguments[2], "w", stdout);

    std::vector<int> numbers;
    for (int left = fixedset_grader::ReadInt(input); left > 0; --left) {
        numbers.push_back(fixedset_grader::ReadInt(input));
    }
    FixedSet fixed_set;
    fixed_set.Initialize(numbers);

    for (int left = fixedset_grader::ReadInt(input); left > 0; --left) {
        const int query = fixedset_grader::ReadInt(input);
        std::fputs(fixed_set.Contains(query) ? "Yes\n" : "No\n", output);
    }
    return std::fflush(output) == 0 ? 0 : 1;
}
