"""Makes the workbooks of this folder; see README.md."""
import os
import shutil
import subprocess
import tempfile

import xlsxwriter

# Each is calculated by LibreOffice, and the tests compare Cubage's results with those.
FORMULAS = '''
1+2*3-4/8 | -2^2 | 2^3^2 | 2^-1 | (1+2)*3 | 50%*D1 | +D1 | 1E+3/1.5E-1 | D1--D2 | 0.3-0.1-0.2 | D9+1 | D9 | $D$1*D$2
SUM(D1:D3, 4) | SUM(D:D) | SUM(D1:E3) | COUNT(D1:E3) | MIN(D1:D3) | MAX(D1:D3,7) | MAX(E1:E3) | AVERAGE(D1:D9) | PRODUCT(D1:D3)
SUMPRODUCT(D1:D3,D1:D3) | ROUND(2.675,2) | ROUND(-2.5,0) | ROUND(1250,-2) | ROUNDUP(0.1*3*10,0) | ROUNDUP(-1.21,1)
ROUNDDOWN(4.35*100,0) | TRUNC(7.9) | INT(-7.5) | CEILING(4.2,0.5) | FLOOR(0.7,0.1) | MROUND(7,5) | MOD(-7,3) | ABS(-2)
SQRT(D2) | POWER(2,10) | PI() | IF(E1="BOLT",1,2) | IF(D9="",1,2) | IF(D9=0,1,2) | IF(D1>=D2,"a","b") | IF(D1<>2,1/0,3)
IF(AND(D1>1,D2<1),1,2) | IF(OR(D1>1,D2<1),1,2) | IF(NOT(ISBLANK(D9)),1,2) | IF(ISNUMBER(E1),1,2) | IF(0.1+0.2=0.3,1,2)
IF("a">5,1,2) | IFERROR(1/0,9) | IFERROR(VLOOKUP("x",E1:E3,1,FALSE),"none") | 1/0 | D1&" x "&D3&"; [cm]" | "say ""hi"""
CONCATENATE(E1,"-",0.1+0.2) | VLOOKUP(3,D1:E3,2) | VLOOKUP("FOAM",'Part data'!A:B,2,0) | MATCH("nut",E1:E3,0)
INDEX(D1:E3,2,2) | INDEX(D1:D3,MATCH(9,D1:D3)) | MATCH(1,D1:D3,0) | SUM('Part data'!B1:B2)*A1
'''.strip().replace('\n', ' | ').split(' | ')

book = xlsxwriter.Workbook('xlsxwriter.xlsx')
sheet = book.add_worksheet('List')
middle = book.add_format({'align': 'center'})
sheet.merge_range('A1:G1', 'Packing list 17', middle)
for cells, header in {'A2:A3': 'Item', 'B2:D2': 'Carton size (cm)', 'E2:E3': 'Cartons', 'F2:F3': 'Gross weight', 'G2:G3': 'Stop'}.items():
    sheet.merge_range(cells, header, middle)
sheet.write_row('B3', ['L', 'W', 'H'])
by_size = book.add_format({'num_format': '[>=1000]0.0," t";0" kg"'})
sheet.write_row('A4', ['Steel', 100, 100, '=B4/2', '=4*5'])
sheet.write('F4', "=VLOOKUP(A4,'Part data'!$A$1:$B$2,2,FALSE)", by_size)
sheet.write_row('A5', ['Foam', 50, 50, 50, '=ROUNDUP(E4/12,0)'])
sheet.write('F5', "=VLOOKUP(A5,'Part data'!$A$1:$B$2,2,FALSE)", by_size)
sheet.write_row('A6', ['="Pump  "&E5', 120.5, 80, 95, 1, None, 2])
sheet.write('F6', 1.2, book.add_format({'num_format': '0.0" t"'}))
sheet.write_comment('B6', 'Measured 3 times')
sheet.merge_range('G4:G5', '', middle)
sheet.write('G4', 1, middle)
sheet.write('A7', 'Total')
sheet.write('E7', '=SUM(E4:E6)')

parts = book.add_worksheet('Part data')
parts.write_row('A1', ['Steel', 2000])
parts.write_row('A2', ['Foam', 1])

old = book.add_worksheet('Old list')
old.write_row('A1', ['Item', 'Length', 'Width', 'Height'])
old.write_row('A2', ['Crate', 7, 7, 7])
old.hide()

formulas = book.add_worksheet('Formulas')
formulas.write_column('A1', ['=' + f for f in FORMULAS])
formulas.write_column('D1', [2, 2.5, 10])
formulas.write_column('E1', ['bolt', 'nut', 'washer'])
formulas.hide()
book.close()

RECALCULATE = '''<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>'''

with tempfile.TemporaryDirectory() as folder:
    os.mkdir(folder + '/user')
    with open(folder + '/user/registrymodifications.xcu', 'w') as settings:
        settings.write(RECALCULATE)
    for kind in 'xlsx', 'ods':
        subprocess.run(['soffice', '-env:UserInstallation=file://' + folder, '--headless',
                        '--convert-to', kind, '--outdir', folder, 'xlsxwriter.xlsx'], check=True)
        shutil.copy(f'{folder}/xlsxwriter.{kind}', 'libreoffice.' + kind)
