//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// BEYOND is cuboid.beyond, of the cuboid in Y0 and Y1 against the one at base.
#define BEYOND(base, out) \
	VMOVDQU   cuboid_low(base), Y2        \
	VPCMPGTQ  Y0, Y2, Y2                  \
	VPCMPGTQ  cuboid_high-8(base), Y1, Y3 \
	VPBLENDD  $0xaa, Y3, Y2, Y2           \
	VMOVMSKPS Y2, out

// func findSlabsAVX2(slabs []uint8, spaces []cuboid, grown *cuboid, needless *[256]uint8)
TEXT ·findSlabsAVX2(SB), NOSPLIT, $0-64
	MOVQ  slabs_base+0(FP), DI
	MOVQ  slabs_len+8(FP), CX
	MOVQ  spaces_base+24(FP), R8
	MOVQ  spaces_len+32(FP), R9
	MOVQ  grown+48(FP), R10
	MOVQ  needless+56(FP), R11
	IMULQ $cuboid__size, R9
	ADDQ  R8, R9
	MOVQ  R8, SI
	TESTQ CX, CX
	JZ    done

space:
	VMOVDQU cuboid_low(SI), Y0
	VMOVDQU cuboid_high-8(SI), Y1
	XORL    BX, BX
	MOVQ    R8, DX

other:
	BEYOND(DX, AX)
	ORB  (R11)(AX*1), BX
	ADDQ $cuboid__size, DX
	CMPQ DX, R9
	JB   other

	BEYOND(R10, AX)
	NOTL BX
	ANDL BX, AX
	MOVB AX, (DI)
	INCQ DI
	ADDQ $cuboid__size, SI
	DECQ CX
	JNZ  space

done:
	VZEROUPPER
	RET
