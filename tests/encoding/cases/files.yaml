# The preamble and the file meta (PS3.10 7).
cases:
  - of: {PS3.10/7.1: [045e80b760f8]}
    finds: missing-header
    meta: prefix
    keeps: "'DICM'"
    breaks: ''

  - of: {PS3.10/7.1: [df6f30deae7f]}
    finds: not-dicom
    meta: prefix
    keeps: "'DICM'"
    breaks: "'dicm'"

  - of: {PS3.10/7.1: [0e90579f1326]}
    finds: group-length
    meta: FileMetaInformationGroupLength
    keeps: 0200 0000 'UL' 0400 64000000
    breaks: 0200 0000 'UL' 0400 66000000

  - of: {PS3.10/7.1: [2e296d1d4aaf]}
    finds: file-meta
    meta: FileMetaInformationVersion
    keeps: [0200 0100 'OB' 0000 02000000 0001, 0200 0100 'OB' 0000 02000000 FF03]
    breaks: [0200 0100 'OB' 0000 02000000 0100, 0200 0100 'OB' 0000 04000000 00010000, '']

  - of: {PS3.10/7.1: [40154c30d9a8, 76700f701864], PS3.10/7.2: [4686c018383f]}
    finds: file-meta-mismatch
    meta: MediaStorageSOPClassUID
    keeps: 0200 0200 'UI' 1A00 '1.2.840.10008.5.1.4.1.1.7' 00
    breaks: 0200 0200 'UI' 1A00 '1.2.840.10008.5.1.4.1.1.2' 00

  - of: {PS3.10/7.1: [8790fd803ee0]}
    finds: file-meta-mismatch
    meta: MediaStorageSOPInstanceUID
    keeps: 0200 0300 'UI' 0400 '2.25'
    breaks: 0200 0300 'UI' 0400 '2.27'

  - of: {PS3.10/7.1: [7fa7051845b1]}
    finds: file-meta
    meta: TransferSyntaxUID
    keeps: 0200 1000 'UI' 1400 '1.2.840.10008.1.2.1' 00
    breaks: ['', 0200 1000 'UI' 0000]

  - of: {PS3.10/7.1: [d90012cec694]}
    finds: file-meta
    meta: ImplementationClassUID
    keeps: 0200 1200 'UI' 0400 '2.26'
    breaks: ''

  - of: {PS3.10/7.1: [cc5786db80f8]}
    finds: character-set
    meta: ImplementationVersionName
    keeps: 0200 1300 'SH' 0200 'ab'
    breaks: 0200 1300 'SH' 0200 'a' E9

  - of: {PS3.10/7.1: [97bc9f2a8172]}
    finds: wrong-encoding
    meta: ImplementationVersionName
    keeps: 0200 1300 'SH' 0200 'ab'
    breaks: 0200 1300 02000000 'ab'

  - of: {PS3.10/7.1: [eac706049ddf]}
    finds: odd-length
    meta: ImplementationVersionName
    keeps: 0200 1300 'SH' 0200 'a '
    breaks: 0200 1300 'SH' 0100 'a'

  - of: {PS3.10/7.1: [1aea39055636], PS3.5/6.2.2: [1a2bff21f10d]}
    finds: invalid-vr
    meta: ImplementationVersionName
    keeps: [0200 1300 'SH' 0200 'ab', 0200 9900 'SH' 0200 'ab']
    breaks: 0200 1300 'UN' 0000 02000000 'ab'

  - of: {PS3.10/7.1: [ff6f5eb83389, 41ad57be47dc]}
    finds: file-meta
    meta: PrivateInformationCreatorUID
    keeps: 0200 0001 'UI' 0400 '2.27' 0200 0201 'OB' 0000 02000000 'ab'
    breaks: [0200 0001 'UI' 0400 '2.27', 0200 0201 'OB' 0000 02000000 'ab']

  - of: {PS3.10/7.1.1.1: [bbfe1afe7125]}
    finds: file-meta
    meta: SourcePresentationAddress
    keeps:
      - 0200 2600 'UR' 0000 16000000 'dicom:example.com:104 '
      - 0200 2600 'UR' 0000 10000000 'dicom:[::1]:104 '
      - 0200 2600 'UR' 0000 06000000 'urn:a '
    breaks:
      - 0200 2600 'UR' 0000 12000000 'dicom:example.com '
      - 0200 2700 'UR' 0000 18000000 'dicom://example.com:104 '

  - of: {PS3.10/7.1.1.1: [2cb298f5764d, 10757a566ebd]}
    finds: file-meta
    meta: ReceivingPresentationAddress
    keeps: 0200 2800 'UR' 0000 14000000 'http://example.com/a'
    breaks:
      - 0200 2800 'UR' 0000 16000000 'https://example.com/a '
      - 0200 2800 'UR' 0000 06000000 'http:a'
