package sheet

import (
	"slices"
	"strings"
	"testing"
	"unicode"
)

// eachWord calls visit with every word of a list, and the meaning that its line gives it.
func eachWord(list string, visit func(meaning, word string)) {
	for line := range strings.Lines(list) {
		head, listed, _ := strings.Cut(strings.TrimSpace(line), ": ")
		if meaning, _, _ := strings.Cut(head, " "); listed != "" && line[0] != '#' {
			for word := range strings.SplitSeq(listed, ", ") {
				visit(meaning, word)
			}
		}
	}
}

func TestEveryWordHasOneMeaning(t *testing.T) {
	// The words of these meanings can stand in the same place, so they must differ.
	rivals := [][]string{{"=yes", "=no", "=nothing"}, {"=tick", "=no"}, {"=allowed", "=forbidden", "=no"}, {"=any", "=upright", "=none"}, {"+gross", "+net", "+total", "+each"}}
	meanings := map[string][]string{}
	for _, list := range wordLists() {
		eachWord(list, func(meaning, word string) {
			meanings[fold(word)] = append(meanings[fold(word)], meaning)
			if fold(word) == "" {
				t.Errorf("%q has no letter", word)
			}
			if strings.ContainsAny(meaning[:1], "+=~") {
				return
			}
			s := understand(word)
			if s.meaning != meaning && (!s.gross || meaning != "gross") && (!s.net || meaning != "net") {
				t.Errorf("%q is listed as %s, and read as %q", word, meaning, s.meaning)
			}
			for _, typed := range []string{strings.ToUpper(word), strings.ToUpperSpecial(unicode.TurkishCase, word)} {
				if got := understand(typed).meaning; got != s.meaning {
					t.Errorf("%q is read as %q, and %q as %q", word, s.meaning, typed, got)
				}
			}
		})
	}
	for word, all := range meanings {
		for _, group := range rivals {
			found := slices.DeleteFunc(slices.Clone(group), func(m string) bool { return !slices.Contains(all, m) })
			if len(found) > 1 {
				t.Errorf("%q means %v", word, found)
			}
		}
	}
}

func TestLanguages(t *testing.T) {
	const want = "cm kg; A 10x20x30 n=4 stack=false 5 upright"
	for _, c := range []struct{ header, no, yes, total, codePage string }{
		{"Descrição;Comprimento (cm);Largura (cm);Altura (cm);Qtd;Peso líquido (kg);Peso bruto (kg);Empilhável;Não tombar", "não", "sim", "Soma", "windows-1252"},
		{"Nome;C (cm);L (cm);A (cm);Quantidade;Peso líq. (kg);Peso (kg);Empilhável;Não tombar", "N", "S", "Total", "windows-1252"},
		{"Articolo;Lunghezza (cm);Larghezza (cm);Altezza (cm);Q.tà;Peso netto (kg);Peso lordo (kg);Sovrapponibile;Non ribaltare", "no", "sì", "Totale", "windows-1252"},
		{"Omschrijving;Lengte in cm;Breedte in cm;Hoogte in cm;Aantal;Nettogewicht (kg);Brutogewicht (kg);Stapelbaar;Niet kantelen", "nee", "ja", "Totaal", "windows-1252"},
		{"Nazwa;Długość [cm];Szerokość [cm];Wysokość w cm;Ilość;Waga netto [kg];Waga brutto [kg];Piętrowanie;Nie przewracać", "nie", "tak", "Razem", "windows-1250"},
		{"Nazwa;D [cm];S [cm];W [cm];Szt.;Masa netto [kg];Masa [kg];Piętrowanie;Nie przewracać", "nie", "tak", "Razem", "windows-1250"},
		{"ÜRÜN ADI;BOY (CM);EN (CM);YÜKSEKLİK (CM);ADET;NET AĞIRLIK (KG);BRÜT AĞIRLIK (KG);İSTİFLENEBİLİR;YATIRILAMAZ", "HAYIR", "EVET", "TOPLAM", "windows-1254"},
		{"Наименование;Длина, см;Ширина, см;Высота, см;Кол-во, шт;Вес нетто, кг;Вес брутто, кг;Штабелирование;Не кантовать", "нет", "да", "Итого:", "windows-1251"},
		{"품명;가로(cm);세로(cm);높이(cm);수량;순중량(kg);총중량(kg);적층가능;눕힘금지", "X", "O", "합계", "euc-kr"},
		{"Tên hàng;Dài (cm);Rộng (cm);Cao (cm);SL;Trọng lượng tịnh (kg);Trọng lượng (kg);Xếp chồng;Không lật", "Không", "Có", "Tổng cộng", "utf-8"},
		{"Bezeichnung / Description;Länge / Length (cm);Breite / Width (cm);Höhe / Height (cm);Menge / Qty;Netto / Net (kg);Brutto / Gross (kg);Stapelbar / Stackable;Aufrecht / Upright", "nein / no", "ja / yes", "Summe", "windows-1252"},
		{"품명 Item;길이 L (cm);폭 W (cm);높이 H (cm);수량 Q'ty;순중량 N.W. (kg);총중량 G.W. (kg);적층가능 Stackable;눕힘금지 Upright", "N", "Y", "Total", "euc-kr"},
		{"Nome;Comprimento (cm);Largura (cm);Altura (cm);Quantidade;Peso líquido (kg);Peso bruto (kg);Empilhável;Não tombar\n" +
			"Name;Length (cm);Width (cm);Height (cm);Quantity;Net weight (kg);Gross weight (kg);Stackable;This way up", "no", "yes", "Total", "utf-8"},
		{"Name;Length;Width;Height;Quantity;Net weight;Gross weight;Stackable;This way up\n" +
			"Наименование;Длина, см;Ширина, см;Высота, см;Количество;Вес нетто, кг;Вес брутто, кг;Штабелирование;Не кантовать", "no", "yes", "Total", "utf-8"},
	} {
		text := c.header + "\nA;10;20;30;4;4;5;" + c.no + ";" + c.yes + "\n" + c.total + ";;;;4"
		for _, saved := range []string{text, inCodePage(t, c.codePage, text)} {
			t.Run(clip(c.header), func(t *testing.T) {
				if list := wantList(t, saved, Options{}, want); list.Warnings != nil {
					t.Errorf("got the warnings %q", list.Warnings)
				}
			})
		}
	}
}

func TestHeadersThatDependOnTheirNeighbours(t *testing.T) {
	for _, c := range [][2]string{
		{"Nombre;Largo;Ancho;Alto\nA;1;2;3", "; A 1x2x3"},
		{"Nome;Largo;Comprimento;Altura;Volumes\nA;2;1;3;4", "; A 1x2x3 n=4"},
		{"Ad;En;Boy;Derinlik\nA;2;3;1", "; A 1x2x3"},
		{"SL;Name;L;W;H;EN;Comp;Alt\n7;A;1;2;3;chair;x1;x2", "; A 1x2x3"},
		{"No;Nome;L;W;H\n7;A;1;2;3", "; 7 1x2x3"},
		{"name;l;d;h;w (kg)\nA;1;2;3;4", "kg; A 1x2x3 4"},
		{"Товар;Габариты (ШхВхГ), мм\nA;2х3х1", "mm; A 1x2x3"},
		{"Nome;Dimensões (C x L x A) cm\nA;1x2x3", "cm; A 1x2x3"},
		{"Ürün;Ölçüler (En x Boy x Yükseklik)\nA;2x1x3", "; A 1x2x3"},
		{"name;l;w;h;Qty;Pcs / Cartons;Qty/ctn\nA;1;2;3;4;5;6", "; A 1x2x3 n=4"},
		{"name;l;w;h;Gross weight;Net weight\nA;1;2;3;;5", "; A 1x2x3 5"},
		{"name;l;w;h;Size\nA;;;;1x2x3", "; A 1x2x3"},
		{"name;Inner length;Length;Width;Height\nA;9;1;2;3", "; A 1x2x3"},
	} {
		t.Run(c[0], func(t *testing.T) { wantList(t, c[0], Options{}, c[1]) })
	}
}
