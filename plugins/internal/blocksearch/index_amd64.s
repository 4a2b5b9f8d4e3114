//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// func clearBitsAVX2(set, gone []uint64)
TEXT ·clearBitsAVX2(SB), NOSPLIT, $0-48
	MOVQ set_base+0(FP), DI
	MOVQ gone_base+24(FP), SI
	MOVQ gone_len+32(FP), CX
	XORL AX, AX

four:
	VMOVDQU (SI)(AX*8), Y0
	VPANDN  (DI)(AX*8), Y0, Y0
	VMOVDQU Y0, (DI)(AX*8)
	ADDQ    $4, AX
	CMPQ    AX, CX
	JL      four
	VZEROUPPER
	RET

#define ROWS(a, fitting, shorter) \
	MOVL sieve_spans+a*span__size+span_fitting(DI), fitting \
	MOVL sieve_spans+a*span__size+span_shorter(DI), shorter \
	LEAQ (DX)(fitting*8), fitting                           \
	LEAQ (DX)(shorter*8), shorter

// func siftAVX2(v *sieve, rows, alive []uint64, from int) (words uint32)
TEXT ·siftAVX2(SB), NOSPLIT, $0-68
	MOVQ  v+0(FP), DI
	MOVQ  rows_base+8(FP), DX
	MOVQ  alive_base+32(FP), SI
	MOVQ  from+56(FP), AX
	ROWS(0, R8, R11)
	ROWS(1, R9, R12)
	ROWS(2, R10, R13)
	XORL  BX, BX
	XORL  CX, CX
	VPXOR Y15, Y15, Y15

four:
	VMOVDQU   (SI)(AX*8), Y0
	VPAND     (R8)(AX*8), Y0, Y0
	VPAND     (R9)(AX*8), Y0, Y0
	VPAND     (R10)(AX*8), Y0, Y0
	VMOVDQU   Y0, sieve_passed(DI)(CX*8)
	VMOVDQU   (R11)(AX*8), Y1
	VPAND     (R12)(AX*8), Y1, Y1
	VPAND     (R13)(AX*8), Y1, Y1
	VPANDN    Y0, Y1, Y1
	VMOVDQU   Y1, sieve_passed+const_window*8(DI)(CX*8)
	VPCMPEQQ  Y15, Y0, Y0
	VMOVMSKPD Y0, DX
	XORL      $15, DX
	SHLL      CX, DX
	ORL       DX, BX
	ADDQ      $4, AX
	ADDQ      $4, CX
	CMPQ      AX, alive_len+40(FP)
	JGE       done
	CMPQ      CX, $const_window
	JL        four

done:
	MOVL BX, words+64(FP)
	VZEROUPPER
	RET
