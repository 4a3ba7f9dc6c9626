// The main for a Fixed Set header. Its two arguments name the input and the output, or are "-".
#undef main

namespace fixedset_grader {

inline void Fail(const char* message) {
    std::fprintf(stderr, "%s\n", message);
    std::exit(1);
}

inline std::FILE* Open(const char* name, const char* mode, std::FILE* standard) {
    std::FILE* file = std::strcmp(name, "-") == 0 ? standard : std::fopen(name, mode);
    if (file == nullptr) {
        Fail("cannot open the input or the output");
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

}  // namespace fixedset_grader

int main(int, char** arguments) {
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
