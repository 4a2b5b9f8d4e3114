//go:build !purego

#include "go_asm.h"
#include "textflag.h"

DATA lanes<>+0(SB)/8, $0x0706050403020100
GLOBL lanes<>(SB), RODATA|NOPTR, $8

#define CONSTANT(name, value) \
	DATA  name<>+0(SB)/4, $value \
	GLOBL name<>(SB), RODATA|NOPTR, $4

CONSTANT(tiny, 0.0009765625)
CONSTANT(third, 0x3eaaaaab)
CONSTANT(twoThirds, 0x3f2aaaab)
CONSTANT(two, 2.0)
CONSTANT(unit, 1.0)
CONSTANT(fraction, 0x007fffff)
CONSTANT(bias, 128)
CONSTANT(lowest, 0xff800000)

// The frame of scoreAVX2 holds these vectors.
#define APART(a) a*32(SP)
#define MOST(a) 96+a*32(SP)
#define BASE 192(SP)
#define PER_SURFACE 224(SP)

// RECORD loads the ranked blocks of lanes i and i+4. Lanes past the count hold stale ranks, so all are capped at the last, in CX.
#define RECORD(i, x, y) \
	MOVL        i*4(SI), AX    \
	MOVL        16+i*4(SI), BX \
	CMPL        AX, CX         \
	CMOVLHI     CX, AX         \
	CMPL        BX, CX         \
	CMOVLHI     CX, BX         \
	SHLQ        $4, AX         \
	SHLQ        $4, BX         \
	VMOVDQU     (DX)(AX*1), x  \
	VINSERTI128 $1, (DX)(BX*1), y, y

// TWICE copies the low half of each lane to its high half.
#define TWICE(y) \
	VPSHUFLW $0xa0, y, y \
	VPSHUFHW $0xa0, y, y

// AXIS takes the blocks' sides, and the area of their faces across the axis in Y12. It adds the
// misfits to Y9, and leaves the room in Y10, what the blocks leave of it in Y11, and its waste in Y12.
#define AXIS(a, side, low, high) \
	VPBROADCASTD judge_room+a*4(DI), Y10     \
	VPCMPGTD     Y10, side, Y11              \
	VPOR         Y11, Y9, Y9                 \
	VPSUBD       side, Y10, Y11              \
	VPMAXSD      Y15, Y11, Y11               \
	VPBROADCASTD weights_slack(DI), Y13      \
	VPMADDWD     side, Y13, Y13              \
	VPSRLD       $const_slackBits, Y13, Y13  \
	VPCMPGTD     Y13, Y11, Y14               \
	VPANDN       Y12, Y14, Y14               \
	VPADDD       Y14, Y12, Y12               \
	VMOVDQU      Y12, MOST(a)                \
	VPCMPEQD     Y14, Y14, Y14               \
	VPXOR        Y14, Y13, Y13               \
	TWICE(Y13)                               \
	VMOVDQU      Y13, APART(a)               \
	MOVQ         a*24(R8), AX                \
	VPXOR        Y12, Y12, Y12               \
	VPGATHERDD   Y14, (AX)(Y11*2), Y12       \
	VPBLENDW     $0xaa, Y15, Y12, Y12        \
	VPBROADCASTD judge_flip+a*4(DI), Y13     \
	VPAND        side, Y13, Y13              \
	VPBROADCASTD judge_anchor+a*4(DI), low   \
	VPSUBD       Y13, low, low               \
	VPADDD       side, low, high             \
	TWICE(low)                               \
	TWICE(high)

// LENGTH turns whole lengths into floats, plus tiny.
#define LENGTH(y) \
	VCVTDQ2PS    y, y            \
	VBROADCASTSS tiny<>(SB), Y13 \
	VADDPS       Y13, y, y

// LOG2 is log2, times the weight.
#define LOG2(y, weight) \
	VPSRLD       $23, y, Y12           \
	VPBROADCASTD bias<>(SB), Y13       \
	VPSUBD       Y13, Y12, Y12         \
	VCVTDQ2PS    Y12, Y12              \
	VPBROADCASTD fraction<>(SB), Y13   \
	VPAND        Y13, y, y             \
	VPBROADCASTD unit<>(SB), Y13       \
	VPOR         Y13, y, y             \
	VBROADCASTSS third<>(SB), Y13      \
	VMULPS       Y13, y, Y13           \
	VBROADCASTSS two<>(SB), Y14        \
	VSUBPS       Y13, Y14, Y13         \
	VMULPS       Y13, y, y             \
	VBROADCASTSS twoThirds<>(SB), Y13  \
	VSUBPS       Y13, y, y             \
	VADDPS       Y12, y, y             \
	VBROADCASTSS weight(DI), Y13       \
	VMULPS       Y13, y, y

// OVERLAP sets length to the overlaps with a pair along an axis, at least 0, and close to those that count as contact.
#define OVERLAP(a, low, high, length, close) \
	VPBROADCASTD pair_high+a*4(SI), length \
	VPBROADCASTD pair_low+a*4(SI), close   \
	VPMINSW      high, length, length      \
	VPMAXSW      low, close, close         \
	VPSUBW       close, length, length     \
	VPCMPGTW     APART(a), length, close   \
	VPMAXSW      Y15, length, length

#define AREA(close, u, v, sum) \
	VPAND    u, close, close \
	VPMADDWD v, close, close \
	VPADDD   close, sum, sum

// FACE caps the contact across an axis, and weighs it.
#define FACE(a, y) \
	VPMINUD      MOST(a), y, y           \
	VCVTDQ2PS    y, y                    \
	VBROADCASTSS judge_face+a*4(DI), Y13 \
	VMULPS       Y13, y, y

// func scoreAVX2(j *judge, ranks *[8]int32, count int, floor float32) (above, best uint32)
TEXT ·scoreAVX2(SB), NOSPLIT, $256-40
	MOVQ  j+0(FP), DI
	MOVQ  ranks+8(FP), SI
	MOVQ  count+16(FP), CX
	MOVL  -4(SI)(CX*4), CX
	MOVQ  judge_ranked(DI), DX
	MOVQ  judge_waste(DI), R8
	VPXOR Y15, Y15, Y15

	// One field of ranked to a register: Y3, Y4 and Y5 are the sides, and Y8 is bears.
	RECORD(0, X0, Y0)
	RECORD(1, X1, Y1)
	RECORD(2, X2, Y2)
	RECORD(3, X3, Y3)
	VPUNPCKLDQ  Y1, Y0, Y4
	VPUNPCKLDQ  Y3, Y2, Y5
	VPUNPCKHDQ  Y1, Y0, Y6
	VPUNPCKHDQ  Y3, Y2, Y7
	VPUNPCKHQDQ Y5, Y4, Y0
	VMOVDQU     Y0, PER_SURFACE
	VPUNPCKLQDQ Y5, Y4, Y0
	VMOVDQU     Y0, BASE
	VPUNPCKLQDQ Y7, Y6, Y4
	VPUNPCKHQDQ Y7, Y6, Y8
	VPBLENDW    $0xaa, Y15, Y4, Y3
	VPSRLD      $16, Y4, Y4
	VPBLENDW    $0xaa, Y15, Y8, Y5
	VPSRLD      $16, Y8, Y8

	// Y9 marks the lanes that do not count, and Y6 gathers the usable volume.
	VPMOVZXBD    lanes<>(SB), Y9
	MOVQ         count+16(FP), AX
	DECL         AX
	VMOVD        AX, X10
	VPBROADCASTD X10, Y10
	VPCMPGTD     Y10, Y9, Y9

	VPMADDWD Y4, Y3, Y2
	VPMADDWD Y5, Y3, Y1
	VPMADDWD Y5, Y4, Y12
	AXIS(0, Y3, Y0, Y3)
	VPSUBD   Y12, Y10, Y6
	LENGTH(Y6)
	VMOVDQA  Y1, Y12
	AXIS(1, Y4, Y1, Y4)
	VPSUBD   Y12, Y10, Y7
	LENGTH(Y7)
	VMULPS   Y7, Y6, Y6
	VMOVDQA  Y2, Y12
	VMOVDQA  Y5, Y7
	AXIS(2, Y5, Y2, Y5)
	VPSUBD   Y12, Y11, Y11
	VPMINSD  Y8, Y11, Y11
	VPADDD   Y11, Y7, Y7
	LENGTH(Y7)
	VMULPS   Y7, Y6, Y6

	VBROADCASTSS judge_perRoom(DI), Y7
	VMULPS       Y7, Y6, Y6
	LOG2(Y6, weights_usable)
	VADDPS       BASE, Y6, Y6
	VBROADCASTSS lowest<>(SB), Y7
	VBLENDVPS    Y9, Y7, Y6, Y6
	VMOVDQU      Y6, BASE

	VPXOR Y6, Y6, Y6
	VPXOR Y7, Y7, Y7
	VPXOR Y8, Y8, Y8
	MOVQ  judge_neighbours(DI), SI
	MOVQ  judge_neighbours+8(DI), CX
	TESTQ CX, CX
	JZ    weigh

neighbour:
	OVERLAP(0, Y0, Y3, Y9, Y12)
	OVERLAP(1, Y1, Y4, Y10, Y13)
	OVERLAP(2, Y2, Y5, Y11, Y14)
	AREA(Y12, Y10, Y11, Y6)
	AREA(Y13, Y9, Y11, Y7)
	AREA(Y14, Y9, Y10, Y8)
	ADDQ $pair__size, SI
	DECQ CX
	JNZ  neighbour

weigh:
	FACE(0, Y6)
	FACE(1, Y7)
	FACE(2, Y8)
	VADDPS       Y7, Y6, Y6
	VADDPS       Y8, Y6, Y6
	VMULPS       PER_SURFACE, Y6, Y6
	VBROADCASTSS tiny<>(SB), Y13
	VADDPS       Y13, Y6, Y6
	LOG2(Y6, weights_contact)
	VADDPS       BASE, Y6, Y6
	VMOVUPS      Y6, judge_scores(DI)

	VBROADCASTSS floor+24(FP), Y0
	VCMPPS       $0x1e, Y0, Y6, Y0 // greater
	VMOVMSKPS    Y0, AX
	MOVL         AX, above+32(FP)

	VPERM2F128 $1, Y6, Y6, Y0
	VMAXPS     Y6, Y0, Y0
	VPERMILPS  $0x4e, Y0, Y1
	VMAXPS     Y1, Y0, Y0
	VPERMILPS  $0xb1, Y0, Y1
	VMAXPS     Y1, Y0, Y0
	VCMPPS     $0, Y0, Y6, Y0 // equal
	VMOVMSKPS  Y0, AX
	BSFL       AX, AX
	MOVL       AX, best+36(FP)
	VZEROUPPER
	RET
