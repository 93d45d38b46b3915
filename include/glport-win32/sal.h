/* The source annotations that Visual Studio's templates put on entry points and callbacks. */
#ifndef GLPORT_SAL_H
#define GLPORT_SAL_H

#define _In_
#define _In_opt_
#define _In_z_
#define _In_opt_z_
#define _Out_
#define _Out_opt_
#define _Inout_
#define _Inout_opt_
#define _Outptr_
#define _Outptr_opt_
#define _Ret_maybenull_
#define _Check_return_
#define _Printf_format_string_
#define _In_reads_(count)
#define _In_reads_opt_(count)
#define _In_reads_bytes_(bytes)
#define _Out_writes_(count)
#define _Out_writes_opt_(count)
#define _Out_writes_bytes_(bytes)
#define _Inout_updates_(count)
#define _Success_(condition)
#define _Use_decl_annotations_

#endif
