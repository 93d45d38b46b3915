#ifndef GLPORT_ENTRY_ARGUMENTS_H
#define GLPORT_ENTRY_ARGUMENTS_H

/* Moves `line`, a narrow or a wide command line, past the name of the program. */
#define SKIP_PROGRAM_NAME(line)                                                                    \
    do {                                                                                           \
        int quoted = 0;                                                                            \
        while (*(line) != 0 && (quoted || *(line) != ' '))                                         \
            quoted ^= *(line)++ == '"';                                                            \
        (line) += *(line) == ' ';                                                                  \
    } while (0)

#endif
