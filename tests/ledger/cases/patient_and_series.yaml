# Patient, study, series, frame of reference and equipment (PS3.3 C.7.1 to C.7.5, C.7.10, C.7.11).
cases:
  - of: patient_group/GroupOfPatientsIdentificationSequence/SubjectRelativePositionInImage/value-range
    keeps: {SubjectRelativePositionInImage: [1, 2, 1]}
    breaks: {SubjectRelativePositionInImage: [0, 1, 0]}

  - of: patient_group/GroupOfPatientsIdentificationSequence/implied-value
    keeps: {GroupOfPatientsIdentificationSequence: [{SubjectRelativePositionInImage: [1, 1, 1]},
      {SubjectRelativePositionInImage: [2, 1, 1]}]}
    breaks: {GroupOfPatientsIdentificationSequence: [{SubjectRelativePositionInImage: [1, 1, 1]},
      {SubjectRelativePositionInImage: [1, 1, 1]}]}

  - of: general_study/ConsultingPhysicianIdentificationSequence/value-count
    given: {ConsultingPhysicianIdentificationSequence: [{InstitutionName: X}, {InstitutionName: Y}]}
    keeps: {ConsultingPhysicianName: [A^B, C^D]}
    breaks: {ConsultingPhysicianName: A^B}

  - of: general_study/PhysiciansOfRecordIdentificationSequence/value-count
    given: {PhysiciansOfRecordIdentificationSequence: [{InstitutionName: X}, {InstitutionName: Y}]}
    keeps: {PhysiciansOfRecord: [A^B, C^D]}
    breaks: {PhysiciansOfRecord: A^B}

  - of: general_study/PhysiciansReadingStudyIdentificationSequence/value-count
    given: {PhysiciansReadingStudyIdentificationSequence: [{InstitutionName: X},
      {InstitutionName: Y}]}
    keeps: {NameOfPhysiciansReadingStudy: [A^B, C^D]}
    breaks: {NameOfPhysiciansReadingStudy: A^B}

  - of: general_series/PerformingPhysicianIdentificationSequence/value-count
    given: {PerformingPhysicianIdentificationSequence: [{InstitutionName: X}, {InstitutionName: Y}]}
    keeps: {PerformingPhysicianName: [A^B, C^D]}
    breaks: {PerformingPhysicianName: A^B}

  - of: general_series/OperatorIdentificationSequence/value-count
    given: {OperatorIdentificationSequence: [{InstitutionName: X}, {InstitutionName: Y}]}
    keeps: {OperatorsName: [A^B, C^D]}
    breaks: {OperatorsName: A^B}

  - of: patient_study/PatientSize/value-range
    keeps: {PatientSize: 2}
    breaks: {PatientSize: -1}

  - of: patient_study/PatientWeight/value-range
    keeps: {PatientWeight: 2}
    breaks: {PatientWeight: -1}

  - of: general_series/SmallestPixelValueInSeries/implied-value
    given: {LargestPixelValueInSeries: 100}
    keeps: {SmallestPixelValueInSeries: 0}
    breaks: {SmallestPixelValueInSeries: 200}

  - of: frame_of_reference/PositionReferenceIndicator/slide-position-reference.2
    given: {FrameOfReferenceUID: 1.2.3, ImageOrientationSlide: [0, 1, 0, 1, 0, 0]}
    keeps: {PositionReferenceIndicator: SLIDE_CORNER}
    breaks: {PositionReferenceIndicator: CORNER}

  - of: frame_of_reference/PositionReferenceIndicator/value-fixed
    keeps: {PositionReferenceIndicator: CORNEAL_VERTEX_R}
    breaks: {PositionReferenceIndicator: CORNEA}

  - of: frame_of_reference/PositionReferenceIndicator/implied-value
    keeps: {PositionReferenceIndicator: CORNEAL_VERTEX_R}
    breaks: {PositionReferenceIndicator: CORNEA}

  - of: frame_of_reference/PositionReferenceIndicator/values-disagree
    iod: corneal_topography_map
    given: {ImageLaterality: R}
    keeps: {PositionReferenceIndicator: CORNEAL_VERTEX_R}
    breaks: {PositionReferenceIndicator: CORNEAL_VERTEX_L}

  - of: synchronization/NTPSourceAddress/value-form
    given: {SynchronizationFrameOfReferenceUID: 1.2.3, SynchronizationTrigger: SOURCE}
    keeps: {NTPSourceAddress: 192.168.1.1}
    breaks: {NTPSourceAddress: ntp.example.org}

  - of: synchronization/NTPSourceAddress/value-form.2
    given: {SynchronizationFrameOfReferenceUID: 1.2.3, SynchronizationTrigger: SOURCE}
    keeps: {NTPSourceAddress: "12:34:56:78:9a:bc:de:f0"}
    breaks: {NTPSourceAddress: "192.168.1.1:123"}

  - of: synchronization/SynchronizationChannel/item-reference
    iod: general_ecg
    given: {SynchronizationFrameOfReferenceUID: 1.2.3, SynchronizationTrigger: SOURCE,
      WaveformSequence: [{ChannelDefinitionSequence: [{ChannelLabel: A}]}]}
    keeps: {SynchronizationChannel: [1, 1]}
    breaks: {SynchronizationChannel: [1, 2]}

  - of: general_equipment/TimeOfLastCalibration/value-count
    given: {DateOfLastCalibration: [20200101, 20210101]}
    keeps: {TimeOfLastCalibration: [1200, 1300]}
    breaks: {TimeOfLastCalibration: 1200}

  - of: general_equipment/TimeOfLastCalibration/implied-presence
    keeps: {TimeOfLastCalibration: 1200, DateOfLastCalibration: 20200101}
    breaks: {TimeOfLastCalibration: 1200}

  - of: sop_common/ContributingEquipmentSequence/TimeOfLastCalibration/value-count
    given: {DateOfLastCalibration: [20200101, 20210101]}
    keeps: {TimeOfLastCalibration: [1200, 1300]}
    breaks: {TimeOfLastCalibration: 1200}

  - of: sop_common/ContributingEquipmentSequence/TimeOfLastCalibration/implied-presence
    keeps: {TimeOfLastCalibration: 1200, DateOfLastCalibration: 20200101}
    breaks: {TimeOfLastCalibration: 1200}

  - of: general_equipment/PixelPaddingValue/value-range
    iod: ct_image
    given: {BitsStored: 12, PixelRepresentation: 0, PixelData: [0]}
    keeps: {PixelPaddingValue: 4095}
    breaks: {PixelPaddingValue: 4096}

  - of: image_pixel/PixelPaddingRangeLimit/value-range
    iod: ct_image
    given: {BitsStored: 12, PixelRepresentation: 0, PixelData: [0]}
    keeps: {PixelPaddingRangeLimit: 4095}
    breaks: {PixelPaddingRangeLimit: 4096}

  - of: general_equipment/PixelPaddingValue/value-order
    iod: ct_image
    given: {PixelPaddingRangeLimit: 10, PixelData: [0], PhotometricInterpretation: MONOCHROME2}
    keeps: {PixelPaddingValue: 0}
    breaks: {PixelPaddingValue: 20}

  - of: general_equipment/PixelPaddingValue/value-order.2
    iod: ct_image
    given: {PixelPaddingRangeLimit: 10, PixelData: [0], PhotometricInterpretation: MONOCHROME1}
    keeps: {PixelPaddingValue: 20}
    breaks: {PixelPaddingValue: 0}

  - of: general_series/SmallestPixelValueInSeries/implied-value.2
    iod: ct_image
    given: {top.SmallestImagePixelValue: 128}
    keeps: {SmallestPixelValueInSeries: 0}
    breaks: {SmallestPixelValueInSeries: 200}

  - of: general_series/LargestPixelValueInSeries/implied-value
    iod: ct_image
    given: {top.LargestImagePixelValue: 128}
    keeps: {LargestPixelValueInSeries: 200}
    breaks: {LargestPixelValueInSeries: 100}

  - of: frame_of_reference/PositionReferenceIndicator/slide-position-reference
    keeps: {PositionReferenceIndicator: SLIDE_CORNER}
    breaks: {PositionReferenceIndicator: CORNER}
