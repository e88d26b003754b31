# What PS3.5 demands through the rows of an IOD (6.3, 7.4, 8, 9).
cases:
  - of: {PS3.5/6.3: [43beea9580ba]}
    finds: enumerated-value
    iod: secondary_capture_image
    keeps: {PatientSex: O}
    breaks: {PatientSex: X}

  - of: {PS3.5/6.3: [56c14632d10e]}
    finds: attribute-demanded
    iod: secondary_capture_image
    keeps: {ImageType: [DERIVED, PRIMARY, '']}
    breaks: [{ImageType: ['', PRIMARY]}, {ImageType: [DERIVED, '', A]}]

  - of: {PS3.5/7.4.1: [455e06b12607], PS3.5/7.8: [08778d645d76]}
    finds: type1-missing
    iod: secondary_capture_image
    keeps: {}
    breaks: {ConversionType: absent}

  - of: {PS3.5/7.4.1: [88d1d6df1a6d]}
    finds: type1-empty
    iod: secondary_capture_image
    keeps: {}
    breaks: [{ConversionType: ''}, {ConversionType: ['', '']}]

  - of: {PS3.5/7.4.1: [a25edcb4d2f9], PS3.5/7.4.3: [0514f216a60c]}
    finds: wrong-vm
    iod: secondary_capture_image
    keeps: {}
    breaks: [{ConversionType: [DI, DV]}, {PatientID: [a, b]}]

  - of: {PS3.5/7.4.1: [b7d2d4e2995b]}
    finds: implied-value
    iod: comprehensive_sr
    given: {VerificationFlag: VERIFIED, CompletionFlag: COMPLETE}
    keeps:
      VerifyingObserverSequence:
        - {VerifyingObserverName: ^a, VerifyingOrganization: a, VerificationDateTime: '2020', VerifyingObserverIdentificationCodeSequence: []}
    breaks:
      VerifyingObserverSequence:
        - {VerifyingObserverName: ^^=^, VerifyingOrganization: a, VerificationDateTime: '2020', VerifyingObserverIdentificationCodeSequence: []}

  - of: {PS3.5/7.4.2: [3c1f049dd357]}
    finds: type1c-missing
    iod: secondary_capture_image
    keeps: {WindowCenter: 1, WindowWidth: 2}
    breaks: {WindowCenter: 1}

  - of: {PS3.5/7.4.2: [b7d86b39e0c9]}
    finds: not-allowed
    iod: secondary_capture_image
    keeps: {}
    breaks: {PlanarConfiguration: 0}

  - of: {PS3.5/7.4.3: [5671420d262a, 0fbd3d4fda16]}
    finds: type2-missing
    iod: secondary_capture_image
    keeps: {PatientID: ''}
    breaks: {PatientID: absent}

  - of: {PS3.5/7.4.4: [341c8c4dc711]}
    finds: not-allowed
    iod: mr_image
    given: {InversionTime: 1, RepetitionTime: 1}
    keeps: {ScanningSequence: IR}
    breaks: {ScanningSequence: SE}

  - of: {PS3.5/7.4.6: [a59d0eeca170]}
    finds: item-count
    iod: secondary_capture_image
    keeps:
      ReferencedPatientSequence:
        - {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.1.1, ReferencedSOPInstanceUID: 1.2.3}
    breaks:
      ReferencedPatientSequence:
        - {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.1.1, ReferencedSOPInstanceUID: 1.2.3}
        - {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.1.1, ReferencedSOPInstanceUID: 1.2.3}

  - of: {PS3.5/7.5.3: [dba01b4dbb24]}
    finds: foreign-attribute
    iod: secondary_capture_image
    keeps:
      ReferencedPatientSequence:
        - {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.1.1, ReferencedSOPInstanceUID: 1.2.3}
    breaks:
      ReferencedPatientSequence:
        - {ReferencedSOPClassUID: 1.2.840.10008.3.1.2.1.1, ReferencedSOPInstanceUID: 1.2.3, SpecificCharacterSet: ISO_IR 100}

  - of: {PS3.5/8.1: [87f093885216]}
    finds: type1c-missing
    iod: secondary_capture_image
    keeps: {}
    breaks: {PixelData: absent}

  - of:
      PS3.5/8.1: [ed6648703b66]
      PS3.5/8.1.1: [1134a5201156, 1199255e0cb9, c70048c2f037, 4e436b41782e]
    finds: type1-missing
    iod: secondary_capture_image
    keeps: {}
    breaks: [{BitsAllocated: absent}, {BitsStored: absent}, {HighBit: absent}]

  - of: {PS3.5/8.1.1: [73707402eda2]}
    finds: bits-stored
    iod: secondary_capture_image
    given: {Rows: 1, Columns: 3, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelData: {zeros: 4}}
    keeps: {}
    breaks: {BitsStored: 9, HighBit: 8}

  - of: {PS3.5/8.1.1: [80a5c57f0a0c]}
    finds: bits-allocated
    iod: secondary_capture_image
    given: {Rows: 1, Columns: 3, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelData: {zeros: 4}}
    keeps: {}
    breaks: {BitsAllocated: 10}

  - of: {PS3.5/8.1.1: [0110e74be3a5]}
    finds: value-rule
    iod: secondary_capture_image
    given: {Rows: 1, Columns: 3, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelData: {zeros: 4}}
    keeps: {}
    breaks: {HighBit: 6}

  - of: {PS3.5/8.1.1: [99a073f32e34, 7f736a421061, 19f38d4e26f7]}
    finds: pixel-data-length
    iod: secondary_capture_image
    given: {Rows: 1, Columns: 3, BitsAllocated: 8, BitsStored: 8, HighBit: 7, PixelData: {zeros: 4}}
    keeps: {}
    breaks:
      - {PixelData: {zeros: 2}}
      - {PixelData: {zeros: 6}}
      - {BitsAllocated: 1, BitsStored: 1, HighBit: 0}

  - of: {PS3.5/8.1.1: [07bd04b26259]}
    finds: pixel-data-length
    iod: ultrasound_multi_frame_image
    given:
      Rows: 1
      Columns: 3
      BitsAllocated: 8
      BitsStored: 8
      HighBit: 7
      PixelData: {zeros: 4}
      NumberOfFrames: 2
    keeps: {PixelData: {zeros: 6}}
    breaks: {PixelData: {zeros: 8}}

  - of: {PS3.5/8.1.1: [7cca7b73ddd2]}
    finds: frame-count-positive
    iod: ultrasound_multi_frame_image
    keeps: {}
    breaks: {NumberOfFrames: 0}

  - of: {PS3.5/8.1.1: ['748605958947']}
    finds: enumerated-value
    iod: secondary_capture_image
    keeps: {PixelRepresentation: 1}
    breaks: {PixelRepresentation: 2}

  - of: {PS3.5/8.1.2: [cdaf2de250c7, 6fff8739e267, 3bfe883f139e]}
    finds: value-rule
    iod: secondary_capture_image
    given:
      OverlayRows: 3
      OverlayColumns: 3
      OverlayType: G
      OverlayOrigin: [1, 1]
      OverlayBitsAllocated: 1
      OverlayBitPosition: 0
      OverlayData: {zeros: 2}
    keeps: {}
    breaks: [{OverlayBitsAllocated: 16}, {OverlayBitPosition: 1}]

  - of: {PS3.5/8.1.2: [07bd04b26259]}
    finds: overlay-data-length
    iod: secondary_capture_image
    given:
      OverlayRows: 3
      OverlayColumns: 3
      OverlayType: G
      OverlayOrigin: [1, 1]
      OverlayBitsAllocated: 1
      OverlayBitPosition: 0
      OverlayData: {zeros: 2}
    keeps: {}
    breaks: {OverlayData: {zeros: 4}}

  - of: {PS3.5/8.4.1: [cd14d03f8320]}
    finds: value-form
    iod: secondary_capture_image
    syntax: 1.2.840.10008.1.2.4.94
    given: {PixelData: absent}
    keeps: [{PixelDataProviderURL: https://example.com/a}, {PixelDataProviderURL: a/b}]
    breaks: {PixelDataProviderURL: ftp://example.com/a}

  - of: {PS3.5/9: [938441818a1c]}
    finds: uid-reserved
    iod: secondary_capture_image
    keeps: {SOPInstanceUID: 1.2.840.100081.2}
    breaks:
      - {SOPInstanceUID: 1.2.840.10008.99.1}
      - {SeriesInstanceUID: 1.2.840.10008.99.1}
      - {StudyInstanceUID: 1.2.840.10008.99.1}

  - of: {PS3.5/9: [c169db8e5309, ccb5dec735a3]}
    finds: uid-shared
    iod: secondary_capture_image
    given: {StudyInstanceUID: 1.2.4}
    keeps: {SeriesInstanceUID: 1.2.3}
    breaks: {SeriesInstanceUID: 1.2.4}
