# Elements, sequences and private blocks (PS3.5 6.2.2, 7).
cases:
  - of: {PS3.5/7.1: [b88393e7ea96]}
    finds: tag-order
    bytes: $
    keeps: 0800 7000 'LO' 0200 'ab' 0800 1010 'SH' 0200 'cd'
    breaks: 0800 1010 'SH' 0200 'cd' 0800 7000 'LO' 0200 'ab'

  - of: {PS3.5/7.1: [b88393e7ea96]}
    finds: duplicate-tag
    bytes: $
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: 0800 7000 'LO' 0200 'ab' 0800 7000 'LO' 0200 'ab'

  - of: {PS3.5/7.5.1: [566ed92bdfe5]}
    finds: tag-order
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab' 0800 1010 'SH' 0200 'cd'
    breaks: 0800 1010 'SH' 0200 'cd' 0800 7000 'LO' 0200 'ab'

  - of: {PS3.5/7.5.1: [566ed92bdfe5]}
    finds: duplicate-tag
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: 0800 7000 'LO' 0200 'ab' 0800 7000 'LO' 0200 'ab'

  - of: {PS3.5/7.8: [315d1870b8ae]}
    finds: tag-order
    bytes: 0900 1000 'LO' 0400 'ACME' $
    keeps: 0900 0110 'LO' 0200 'ab' 0900 0210 'LO' 0000
    breaks: 0900 0210 'LO' 0000 0900 0110 'LO' 0200 'ab'

  - of: {PS3.5/7.1: [abc6407a017c, 2ed3c42b9769], PS3.5/7.1.2: [df01d46597d6]}
    finds: wrong-encoding
    bytes: 0800 7000 'LO' 0200 'ab' $
    keeps: 0800 1010 'SH' 0200 'cd'
    breaks: 0800 1010 02000000 'cd'

  - of: {PS3.5/7.1: [2ed3c42b9769], PS3.5/7.5: [d6d75f664340]}
    finds: wrong-encoding
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: 0800 7000 02000000 'ab'

  - of: {PS3.5/7.1.3: [e261e050b088], PS3.10/7.2: [03346ca3fcd4]}
    finds: wrong-encoding
    bytes: $
    syntax: 1.2.840.10008.1.2
    keeps: 0800 7000 02000000 'ab' 0800 1010 02000000 'cd'
    breaks: 0800 7000 'LO' 0200 'ab' 0800 1010 'SH' 0200 'cd'

  - of: {PS3.5/7.3: [bc4134c373db]}
    finds: wrong-encoding
    bytes: $
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: 0008 0070 'LO' 0002 'ab'

  - of: {PS3.5/7.1: [105ae1517c84], PS3.10/7.1: [3b754d3757d2]}
    finds: reserved-tag
    bytes: $
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: [0000 0001 'US' 0200 0100 0800 7000 'LO' 0200 'ab']

  - of: {PS3.5/7.5.1: [916b8d065a40], PS3.10/7.1: [3b754d3757d2]}
    finds: reserved-tag
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks: [0000 0001 'US' 0200 0100, 0200 1300 'SH' 0200 'ab', 0600 0100 'SQ' 0000 00000000]

  - of: {PS3.5/7.1: [7d531f9a2300], PS3.5/7.5.1: [291d48869b7a], PS3.5/7.8.1: [62ba75bf3b39]}
    finds: reserved-tag
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks:
      - 0100 0110 'LO' 0000
      - 0300 1000 'LO' 0200 'ab'
      - 0500 0110 'LO' 0000
      - 0700 0110 'LO' 0000
      - FFFF 0110 'LO' 0000

  - of: {PS3.5/7.1.1: [2a10eba2e096, ec8eb64a617d], PS3.5/7.8.2: [9c1fa569fdd1]}
    finds: wrong-vr
    bytes: >-
      0900 1000 'LO' 0400 'ACME' 0900 0110 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF 0800 7000 $ 0200
      'ab' FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: "'LO'"
    breaks: "'SH'"

  - of: {PS3.5/6.2/SQ: [0275ce38d60b], PS3.5/7.5: [bb3a51651959]}
    finds: wrong-vr
    bytes: 0800 3210 $ 0000 00000000
    keeps: "'SQ'"
    breaks: "'OB'"

  - of: {PS3.5/7.1.1: [d05bfaec242f]}
    finds: unreadable
    bytes: 0800 7000 'LO' 0200 'ab' 0800 1010 $ 0200 'cd'
    keeps: "'SH'"
    breaks: "'sh'"

  - of: {PS3.5/7.8: [da89963c0304], PS3.5/7.8.2: [8aa04ea4f789]}
    finds: invalid-vr
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 $ 0200 'ab'
    keeps: "'LO'"
    breaks: "'XY'"

  - of: {PS3.5/7.8.2: [25d43289d68a]}
    finds: value-format
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 'IS' 0200 $
    keeps: "'12'"
    breaks: "'ab'"

  - of: {PS3.5/7.1.2: [5450d431f1e7]}
    finds: invalid-vr
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 'OB' $ 02000000 'ab'
    keeps: '0000'
    breaks: '0100'

  - of: {PS3.5/7.1.2: [b24dd4d461d3]}
    finds: truncated
    bytes: 0800 7000 'LO' $ 'ab'
    keeps: '0200'
    breaks: '0400'

  - of: {PS3.5/7.1.2: [d93a9f07b29c]}
    finds: truncated
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 'UT' 0000 $ 'ab'
    keeps: '02000000'
    breaks: '04000000'

  - of: {PS3.5/7.1.3: [850c6ec41c3b]}
    finds: truncated
    bytes: 0800 7000 $ 'ab'
    syntax: 1.2.840.10008.1.2
    keeps: '02000000'
    breaks: '04000000'

  - of: {PS3.5/7.1.1: [096fc5f42263], PS3.5/7.1.2: [d93a9f07b29c]}
    finds: unreadable
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 $
    keeps: "'UN' 0000 FFFFFFFF FEFF DDE0 00000000"
    breaks: "'UT' 0000 FFFFFFFF FEFF DDE0 00000000"

  - of: {PS3.5/6.2/OB: [7127201cefa7], PS3.5/7.1.1: [096fc5f42263]}
    finds: wrong-length
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 0110 $
    keeps: "'OB' 0000 02000000 'ab'"
    breaks:
      - "'OB' 0000 FFFFFFFF FEFF 00E0 00000000 FEFF 00E0 02000000 'ab' FEFF DDE0 00000000"
      - "'OW' 0000 FFFFFFFF FEFF 00E0 00000000 FEFF 00E0 02000000 'ab' FEFF DDE0 00000000"

  - of: {PS3.5/7.2: [15d3b6f84242]}
    finds: group-length
    bytes: 0800 0000 'UL' 0400 $ 0800 7000 'LO' 0200 'ab' 2000 1000 'SH' 0200 'ef'
    keeps: 0A000000
    breaks: [08000000, 0C000000]

  - of: {PS3.5/6.2.2: [1d2f443a8386]}
    finds: wrong-encoding
    bytes: >-
      0900 1000 'LO' 0400 'ACME' 0900 0110 'UN' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0
      00000000 FEFF DDE0 00000000
    keeps: 0800 7000 02000000 'ab'
    breaks: 0800 7000 'LO' 0200 'ab'

  - of: {PS3.5/6.2.2: [20858ffcfffc]}
    finds: invalid-vr
    bytes: $
    keeps: 0900 1000 'LO' 0400 'ACME'
    breaks: 0900 1000 'UN' 0000 04000000 'ACME'

  - of: {PS3.5/7.5: [d24f1a267df7], PS3.5/7.5.1: [988d8b968cf5, 75d7dc4272dd]}
    finds: unreadable
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF $ FEFF DDE0 00000000
    keeps: FEFF 00E0 0A000000 0800 7000 'LO' 0200 'ab'
    breaks: [0800 7000 'LO' 0200 'ab', FEFF 00E0 'UN' 0000 0A000000 0800 7000 'LO' 0200 'ab']

  - of: {PS3.5/7.5.1: [0cb9292057c3]}
    finds: wrong-length
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 $ 0800 7000 'LO' 0200 'ab' FEFF DDE0 00000000
    keeps: 0A000000
    breaks: [08000000, 0C000000]

  - of: {PS3.5/7.5.1: [089f937226cc, d80a1655833c]}
    finds: wrong-length
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 $ FEFF DDE0 00000000
    keeps: '00000000'
    breaks: 08000000

  - of: {PS3.5/7.5.1: [4a6f2ff5028b, 49ab1f89e6a0, 3fa98ab439fb]}
    finds: delimiter
    bytes: >-
      0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF 0800 7000 'LO' 0200 'ab' $ FEFF DDE0 00000000
    keeps: FEFF 0DE0 00000000
    breaks: ['', FEFF 0DE0 02000000, FEFF 0DE0 00000000 FEFF 0DE0 00000000]

  - of: {PS3.5/7.1.2: [154c9f75fc72], PS3.5/7.5.2: [6fcb3d5d160d, a312309af9b5, 3edd5d9a0a6b]}
    finds: wrong-length
    bytes: >-
      0800 3210 'SQ' 0000 $ FEFF 00E0 FFFFFFFF 0800 7000 'LO' 0200 'ab' FEFF 0DE0 00000000 2000 1000
      'SH' 0200 'ef'
    keeps: 1A000000
    breaks: '18000000'

  - of: {PS3.5/7.5.2: [6409f1b7ea6d, 6812032e758a]}
    finds: delimiter
    bytes: 0800 3210 'SQ' 0000 $ 2000 1000 'SH' 0200 'ef'
    keeps: ['00000000', FFFFFFFF FEFF DDE0 00000000]
    breaks: 08000000 FEFF DDE0 00000000

  - of: {PS3.5/7.5.2: [344cefe967c4, '270697e06444']}
    finds: unreadable
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 00000000 $ 2000 1000 'SH' 0200 'ef'
    keeps: FEFF DDE0 00000000
    breaks: ''

  - of: {PS3.5/7.5.2: [88f905c0e83a, 678649b1b8b7]}
    finds: delimiter
    bytes: 0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 00000000 $
    keeps: FEFF DDE0 00000000
    breaks: [FEFF DDE0 02000000, FEFF 0DE0 00000000 FEFF DDE0 00000000]

  - of: {PS3.5/7.5.3: [b9cfde5eaf18]}
    finds: character-set
    bytes: >-
      0800 3210 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF 0800 0500 'CS' 0A00 'ISO_IR 100' 0800 7000
      'LO' 0200 E9 20 FEFF 0DE0 00000000 FEFF DDE0 00000000 1000 2000 'LO' 0200 $
    keeps: "'ab'"
    breaks: E9 20

  - of: {PS3.5/7.6: [ed679afd2698]}
    finds: reserved-tag
    bytes: $ 1000 'US' 0200 0100
    keeps: 1E60
    breaks: '2060'

  - of: {PS3.5/7.8.1: [0d79e48bd45a, 9c5f05616861]}
    finds: reserved-tag
    bytes: 0900 $ 'LO' 0200 'ab'
    keeps: '1100'
    breaks: [0F00, '0001']

  - of: {PS3.5/7.8.1: [7e343d59ef21, 121fa36f8d7e]}
    finds: private-creator
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 1100 'LO' $
    keeps: 0200 'ab'
    breaks: ['0000', 0400 'ACME']

  - of: {PS3.5/7.8.1: [5020bd192bab]}
    finds: wrong-vr
    bytes: 0900 1000 $ 0200 'ab'
    keeps: "'LO'"
    breaks: "'SH'"

  - of: {PS3.5/7.8.1: [5020bd192bab]}
    finds: wrong-vm
    bytes: 0900 1000 'LO' 0400 $
    keeps: "'ab c'"
    breaks: "'ab' 5C 'c'"

  - of: {PS3.5/7.8.1: [a3374630796e]}
    finds: value-format
    bytes: 0800 0500 'CS' 1E00 'ISO 2022 IR 100' 5C 'ISO 2022 IR 87' 0900 1000 'LO' 0400 $
    keeps: "'abcd'"
    breaks: ["'abc' E9", 1B '(Ba']

  - of: {PS3.5/7.8.1: [3f56e4501f32]}
    finds: private-creator
    bytes: 0900 1000 'LO' 0400 'ACME' 0900 $ 'LO' 0000
    keeps: '0110'
    breaks: '0111'

  - of: {PS3.5/7.8.1: [8f6ecdd90b03]}
    finds: private-creator
    bytes: >-
      0900 1000 'LO' 0400 'ACME' 0900 0110 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0
      00000000 FEFF DDE0 00000000
    keeps: 0900 1000 'LO' 0400 'ACME' 0900 0110 'LO' 0200 'ab'
    breaks: 0900 0110 'LO' 0200 'ab'

  - of: {PS3.5/7.8: [c11f9bec5154]}
    finds: unknown-attribute
    bytes: $
    keeps: 0900 1000 'LO' 0400 'ACME' 0900 0110 'LO' 0200 'ab'
    breaks: 0C00 0110 'LO' 0200 'ab'

  - of: {PS3.5/7.8.2: [964c38a4517b]}
    finds: private-bulk-data
    bytes: >-
      0800 1600 'UI' 1A00 '1.2.840.10008.5.1.4.1.1.7' 00 0900 1000 'LO' 0400 'ACME' 0900 0110 'SQ'
      0000 FFFFFFFF FEFF 00E0 FFFFFFFF $ FEFF 0DE0 00000000 FEFF DDE0 00000000
    keeps: 0800 7000 'LO' 0200 'ab'
    breaks:
      - E07F 1000 'OW' 0000 02000000 0000
      - 0054 1010 'OW' 0000 02000000 0000
      - 0260 0030 'OW' 0000 02000000 0000
      - 8800 0002 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF E07F 1000 'OW' 0000 02000000 0000 FEFF 0DE0 00000000 FEFF DDE0 00000000

  - of: {PS3.10/7.2: [4686c018383f]}
    finds: trailing-bytes
    bytes: 0800 7000 'LO' 0200 'ab' $
    keeps: FCFF FCFF 'OB' 0000 02000000 0000
    breaks: 0000000000000000 00000000

  - of: {PS3.5/8.1: [e3a9460960b6]}
    finds: wrong-vr
    bytes: 0060 0030 $ 0000 04000000 00000000
    keeps: ["'OB'", "'OW'"]
    breaks: "'OL'"

  - of: {PS3.5/8.1: [2366bf469161]}
    finds: wrong-vr
    bytes: E07F 0800 $ 0000 04000000 00000000
    keeps: "'OF'"
    breaks: "'OW'"

  - of: {PS3.5/8.1: [b39c1ae05c3f]}
    finds: wrong-vr
    bytes: E07F 0900 $ 0000 08000000 0000000000000000
    keeps: "'OD'"
    breaks: "'OF'"

  - of: {PS3.5/8.1.1: [2731eedce952]}
    finds: odd-length
    bytes: E07F 1000 'OB' 0000 $
    keeps: 02000000 0000
    breaks: 01000000 00

  - of: {PS3.5/8.3: [836a7496b105]}
    finds: wrong-vr
    bytes: 0054 0410 'US' 0200 $ 0000 02000000 0000
    keeps: [0800 0054 1010 'OB', 1000 0054 1010 'OW']
    breaks: 1000 0054 1010 'OB'

  - of: {PS3.5/8.3: [c00ba9ba262b]}
    finds: wrong-vr
    bytes: >-
      3A00 0002 'SQ' 0000 FFFFFFFF FEFF 00E0 FFFFFFFF 0054 1001 $ 0000 02000000 0000 FEFF 0DE0
      00000000 FEFF DDE0 00000000 0054 0410 'US' 0200 1000
    keeps: "'OW'"
    breaks: "'OB'"
