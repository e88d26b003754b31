# The form and length of Values (PS3.5 6.2 to 6.4, 9.1).
cases:
  - of: {PS3.5/6.1.2.3: [41bddd8b4b05], PS3.5/6.2: [a3c7747d8beb]}
    finds: value-format
    vr: LO
    keeps: 'abc '
    breaks: "abc\x00"

  - of:
      PS3.5/6.2: [e69fa4ea1fbc]
      PS3.5/6.2/UI: [fd0b7ffc0e7b]
      PS3.5/6.4: [7ad419ebaddc]
      PS3.5/9.1: [524659ec2880]
    finds: value-format
    vr: UI
    keeps: ["1.2.3\x00", "1.2.3\\1.2.4\x00"]
    breaks: ['1.2.3 ', "1.23\x00\x00", "1.2.3\x00\\1.2.4"]

  - of: {PS3.5/6.2: [697a714a0fcb], PS3.5/6.2/OB: [7ba9be082f82], PS3.5/7.1.1: [a801a6e55630]}
    finds: odd-length
    vr: OB
    unpadded: true
    keeps: "a\x00"
    breaks: a

  - of: {PS3.5/6.2: [a3c7747d8beb], PS3.5/6.4: [296b8f0e31c6]}
    finds: odd-length
    vr: LO
    unpadded: true
    keeps: 'a\b '
    breaks: a\b

  - of: {PS3.5/6.2: [4ef76d1a5c41], PS3.5/6.4: [9e421d027591]}
    finds: value-length
    vr: SH
    keeps: ['{a*16}\{a*16} ']
    breaks: ['{a*16}  ', '{a*16} \aa']

  - of:
      PS3.5/6.1.2.3: [3cc59557a349]
      PS3.5/6.2/LO: [aea61ac51be2]
      PS3.5/6.4: [2f8db2f7a365, 9124cc8d893b]
      PS3.5/7.1.1: [d78433d785f9]
    finds: wrong-vm
    vr: LO
    keyword: Manufacturer
    keeps: a
    breaks: a\b

  - of: {PS3.5/6.2/SH: [3cdb36e90906]}
    finds: wrong-vm
    vr: SH
    keyword: StationName
    keeps: a
    breaks: a\b

  - of: {PS3.5/6.2/PN: [aea61ac51be2]}
    finds: wrong-vm
    vr: PN
    keyword: PatientName
    keeps: a
    breaks: a\b

  - of: {PS3.5/6.2/UC: [aea61ac51be2]}
    finds: wrong-vm
    vr: UC
    keyword: LongCodeValue
    keeps: a
    breaks: a\b

  - of: {PS3.5/6.4: [51e830abc620]}
    finds: wrong-vm
    vr: DS
    keyword: ImagePositionPatient
    keeps: [\, 1\2\3, \\\\]
    breaks: 1\

  - of: {PS3.5/6.4: [602c465c502c]}
    finds: value-length
    vr: UL
    keeps: "{\x01*8}"
    breaks: "\x01\x01\x01\x01\\\\\x01\x01\x01\x01"

  - of: {PS3.5/6.2/AE: [89959349ef74, e984615cb862]}
    finds: value-format
    vr: AE
    keeps: [' A b', A\B]
    breaks: ['  ', "A\tB", "A\e", "\xe9"]

  - of: {PS3.5/6.2/AE: [2e81bfbef5c0]}
    finds: value-length
    vr: AE
    keeps: '{1*16}'
    breaks: '{1*17}'

  - of: {PS3.5/6.2/AS: [8560735c61a1, 6d7a79977e0d, 96bb31091588]}
    finds: value-format
    vr: AS
    keeps: [018M, 000D]
    breaks: [18M, 018m, 0018, 0018MM]

  - of: {PS3.5/6.2/CS: [7f5c840dce89]}
    finds: value-format
    vr: CS
    keeps: ' A_1 B'
    breaks: [a, A-B, '""']

  - of: {PS3.5/6.2/CS: [2e81bfbef5c0]}
    finds: value-length
    vr: CS
    keeps: '{1*16}'
    breaks: '{1*17}'

  - of: {PS3.5/6.2/DA: [5f962bf252d2, 8f76c9151e7a, 37a8e6b273d2]}
    finds: value-format
    vr: DA
    keeps: ['19930822', '20000229', '15000101']
    breaks: [1993.08.22, '199308', '19000229', '19931301', 19930822-, '19930822  ']

  - of: {PS3.5/6.2/DS: [fce1316d9821, d79e5a35594e, c17121cce21e, 32cdd4c2e8c8, d617721e32a7]}
    finds: value-format
    vr: DS
    keeps: [' +1. ', '.5', '-1.5E+3', '1e05']
    breaks: ['1,5', ., 1 5, 1E, 1D5, nan, 1E1.5]

  - of: {PS3.5/6.2/DS: [2e81bfbef5c0]}
    finds: value-length
    vr: DS
    keeps: '{1*16}'
    breaks: '{1*17}'

  - of:
      PS3.5/6.2/DT:
        - 28f18218c726
        - 01b4ea32c2a9
        - a34f3beaaa2d
        - 4a0dd970d8c4
        - 50a0d4420212
        - 0b410b7072ae
        - cc24e4634c01
        - e08f46401336
        - ad6f3a767610
        - 711ce6485747
        - d9c64cd43686
        - b543851fe699
        - e24a46466e0c
        - 6f2ff37ecc93
        - df8a5ead937d
        - dd3c83d545f2
    finds: value-format
    vr: DT
    keeps: ['1953', '195308  ', 2007-0500, 19530827235960.123456+0000]
    breaks:
      - '195'
      - '19530230'
      - '1953082724'
      - '195308271160'
      - '19530827111361'
      - '19530827111300.'
      - '19530827111300.1234567'
      - '1953082711.5'
      - 1953+05
      - 1953-0000
      - 1953+0060
      - ' 1953'
      - 1953 08
      - '+0100'
      - '1953-08-27'

  - of: {PS3.5/6.2/IS: [2f1578cd18a8, 32cdd4c2e8c8, 9f64c3d1f5de, 9b2984adabb3, df8a5ead937d]}
    finds: value-format
    vr: IS
    keeps: [' +1 ', '-2147483648', '2147483647']
    breaks: ['1.0', 1 2, +, '2147483648', '-2147483649']

  - of: {PS3.5/6.2/IS: [9bb1bfcdf094]}
    finds: value-length
    vr: IS
    keeps: '{0*12}'
    breaks: '{0*13}'

  - of: {PS3.5/6.2/LO: [9982a2e16cd7, 1911491c6551]}
    finds: value-format
    vr: LO
    keeps: ' a~ '
    breaks: ["a\tb", "a\r\nb", "a\x00b"]

  - of: {PS3.5/6.2/SH: [cf39d6d84895, 1911491c6551]}
    finds: value-format
    vr: SH
    keeps: ' a~ '
    breaks: ["a\tb", "a\r\nb", "a\x00b"]

  - of: {PS3.5/6.2/UC: [9982a2e16cd7, 1911491c6551]}
    finds: value-format
    vr: UC
    keeps: ' a~ '
    breaks: ["a\tb", "a\r\nb", "a\x00b"]

  - of: {PS3.5/6.2/PN: [1911491c6551]}
    finds: value-format
    vr: PN
    keeps: ' a~ '
    breaks: ["a\tb", "a\r\nb", "a\x00b"]

  - of: {PS3.5/6.2/LT: [853e37feddb5, ccafa33c195f]}
    finds: value-format
    vr: LT
    keeps: " a\\b\t\f\r\n"
    breaks: ["a\x00b", "a\x08"]

  - of: {PS3.5/6.2/ST: [853e37feddb5, ccafa33c195f]}
    finds: value-format
    vr: ST
    keeps: " a\\b\t\f\r\n"
    breaks: ["a\x00b", "a\x08"]

  - of: {PS3.5/6.2/UT: [853e37feddb5, ccafa33c195f]}
    finds: value-format
    vr: UT
    keeps: " a\\b\t\f\r\n"
    breaks: ["a\x00b", "a\x08"]

  - of: {PS3.5/6.2/LO: [ac31dd8b9732]}
    finds: value-length
    vr: LO
    keeps: '{a*64}'
    breaks: '{a*65}'

  - of: {PS3.5/6.2/SH: [d928fce181e8]}
    finds: value-length
    vr: SH
    keeps: '{a*16}'
    breaks: '{a*17}'

  - of: {PS3.5/6.2/LT: [f2c5ab1efd13]}
    finds: value-length
    vr: LT
    keeps: '{a*10240}'
    breaks: '{a*10241}'

  - of: {PS3.5/6.2/ST: [60e533e809f0]}
    finds: value-length
    vr: ST
    keeps: '{a*1024}'
    breaks: '{a*1025}'

  - of: {PS3.5/6.2/PN: [1213bbdd690a, b3bf33957bac, 14c4a7b48faf, 14229d49780e]}
    finds: value-format
    vr: PN
    keeps: [a^b^c^d^e, ^^^^, ==a, a=b=c]
    breaks: [a^b^c^d^e^, a=b=c=]

  - of: {PS3.5/6.2/PN: [4c4156030296]}
    finds: value-length
    vr: PN
    keeps: '{a*64}'
    breaks: ['{a*65}', 'a={a*65}']

  - of: {PS3.5/6.2.1.2: [d396c7b9ca66]}
    finds: value-length
    vr: PN
    keeps: ['{a*63}={a*64}', '{a*64}={a*63}']
    breaks: ['{a*64}={a*64}', 'a={a*64}=a']

  - of:
      PS3.5/6.2/TM:
        - ebcbd6e219b8
        - cc24e4634c01
        - d9c64cd43686
        - ad40247d42f7
        - e18cd3484575
        - 0da81931b88d
        - 4235eb4f49f9
        - df8a5ead937d
    finds: value-format
    vr: TM
    keeps: ['07', '1010', '070907.0705 ', '235960']
    breaks: ['2400', '021', ' 10', 10 10, '1010.5', '101010.', '101010.1234567', '10:10', 1010-]

  - of: {PS3.5/6.2/TM: [0f736a2bd74c]}
    finds: value-length
    vr: TM
    keeps: '070907.070500 '
    breaks: '070907.070500   '

  - of:
      PS3.5/6.2/UI: [ad68cfe67795, 8f76c9151e7a]
      PS3.5/9.1: [85b071375ed4, ef5a0a2e4de7, 0dcbbb7796e4, b405a8072020]
    finds: value-format
    vr: UI
    keeps: 1.2.0.10
    breaks: [1.2..3, 1.2., 1.2.03, 1.2.a, '1,2']

  - of: {PS3.5/6.2/UI: [2825cda50ad4], PS3.5/9.1: [67005e10f295]}
    finds: value-length
    vr: UI
    keeps: 1.2.{3*60}
    breaks: 1.2.{3*61}

  - of: {PS3.5/9: [ce03c2635766]}
    finds: uid-root
    vr: UI
    keeps: 2.25.1
    breaks: ['3.1', 1.40.1]

  - of:
      PS3.5/6.2/UR: [195286aed04d, 829921986caa, b02688343c84, 5c57b3b8f602, daa3486c1845]
      PS3.5/6.2.3: [020ea5ee96c9, 7a2f9b533341, 384e7d9f3b63]
      PS3.5/6.4: [ec0cd68696ee]
    finds: value-format
    vr: UR
    charset: ISO_IR 100
    keeps: ['a/b?c=%C3%A9#d ', ../a]
    breaks: [' a', a b, a\b, '%2', "\xe9", "a\e(B"]

  - of: {PS3.5/6.2/AT: [96bb31091588]}
    finds: value-length
    vr: AT
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/FL: [96bb31091588]}
    finds: value-length
    vr: FL
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/SL: [96bb31091588]}
    finds: value-length
    vr: SL
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/UL: [96bb31091588]}
    finds: value-length
    vr: UL
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/OF: [44a97fc28604]}
    finds: value-length
    vr: OF
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/OL: [7a62da3cde15]}
    finds: value-length
    vr: OL
    keeps: "{\xff*4}"
    breaks: "{\xff*6}"

  - of: {PS3.5/6.2/FD: [37a8e6b273d2]}
    finds: value-length
    vr: FD
    keeps: "{\xff*8}"
    breaks: "{\xff*12}"

  - of: {PS3.5/6.2/SV: [37a8e6b273d2]}
    finds: value-length
    vr: SV
    keeps: "{\xff*8}"
    breaks: "{\xff*12}"

  - of: {PS3.5/6.2/UV: [37a8e6b273d2]}
    finds: value-length
    vr: UV
    keeps: "{\xff*8}"
    breaks: "{\xff*12}"

  - of: {PS3.5/6.2/OD: [8c39b00c7006]}
    finds: value-length
    vr: OD
    keeps: "{\xff*8}"
    breaks: "{\xff*12}"

  - of: {PS3.5/6.2/OV: [436b602e9ffd]}
    finds: value-length
    vr: OV
    keeps: "{\xff*8}"
    breaks: "{\xff*12}"

  - of: {PS3.5/6.2/SS: [10c3ea204d24]}
    finds: odd-length
    vr: SS
    unpadded: true
    keeps: "{\xff*2}"
    breaks: "{\xff*3}"

  - of: {PS3.5/6.2/US: [10c3ea204d24]}
    finds: odd-length
    vr: US
    unpadded: true
    keeps: "{\xff*2}"
    breaks: "{\xff*3}"

  - of: {PS3.5/6.2/OW: [4166bf2bd908]}
    finds: odd-length
    vr: OW
    unpadded: true
    keeps: "{\xff*2}"
    breaks: "{\xff*3}"
