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
#define _Use_decl_annotations_

#endif
