# Patient, study, series, frame of reference and equipment (PS3.3 C.7.1 to C.7.5, C.7.10, C.7.11).
version: 1
ledger:
  patient/QualityControlSubject:
    86e0383c48cd: {not_for_a_file: explains}
  patient/OtherPatientIDsSequence:
    a3b4941e6b41: {not_for_a_file: explains}
  C.7.1.1.1.1:
    700053b002b2: {not_for_a_file: outside}
    4661c6201531: {not_for_a_file: outside}
    d7d3ae6ad61d: {not_for_a_file: outside}
    9b50c9fcf094: {not_for_a_file: outside}
    39d7ebf81b61: {not_for_a_file: outside}
  C.7.1.3.1:
    87611b2d86fd: {not_for_a_file: explains}
  C.7.1.3.1.6:
    d463955506d1: {not_for_a_file: explains}
  C.7.1.4.1.1:
    f651115c9397: {not_for_a_file: outside}
    851695f489b5: {not_for_a_file: outside}
  C.7.1.4.1.1.1:
    1ce85ade3d90:
      checked:
        - patient_group/GroupOfPatientsIdentificationSequence/SubjectRelativePositionInImage/value-range
        - patient_group/GroupOfPatientsIdentificationSequence/implied-value
    2f5db35924fd:
      checked: patient_group/GroupOfPatientsIdentificationSequence/SubjectRelativePositionInImage/value-range
    e03978c3907f:
      checked: patient_group/GroupOfPatientsIdentificationSequence/SubjectRelativePositionInImage/value-range
    ad3ec6d77c77:
      checked: patient_group/GroupOfPatientsIdentificationSequence/SubjectRelativePositionInImage/value-range
    c59f2217f73b: {not_for_a_file: outside}
    99e01280e922: {not_for_a_file: outside}
  general_study/ConsultingPhysicianIdentificationSequence:
    175f60cc7659:
      checked: general_study/ConsultingPhysicianIdentificationSequence/value-count
      note: the order is not checked
  general_study/PhysiciansOfRecordIdentificationSequence:
    a926159ff80e:
      checked: general_study/PhysiciansOfRecordIdentificationSequence/value-count
      note: the order is not checked
  general_study/PhysiciansReadingStudyIdentificationSequence:
    e469acb54d21:
      checked: general_study/PhysiciansReadingStudyIdentificationSequence/value-count
      note: the order is not checked
  patient_study/PatientSize:
    27dcf5146a91:
      checked: patient_study/PatientSize/value-range
  patient_study/PatientWeight:
    f0b8884ba251:
      checked: patient_study/PatientWeight/value-range
  general_series/PerformingPhysicianIdentificationSequence:
    76b68513a715:
      checked: general_series/PerformingPhysicianIdentificationSequence/value-count
      note: the order is not checked
  general_series/OperatorIdentificationSequence:
    f429ffbe9330:
      checked: general_series/OperatorIdentificationSequence/value-count
      note: the order is not checked
  general_series/SmallestPixelValueInSeries:
    4aa507e798c5:
      checked:
        - general_series/SmallestPixelValueInSeries/implied-value
        - general_series/SmallestPixelValueInSeries/implied-value.2
        - pixel-range
      note: the pixels are read only with --pixels, and the other images are not compared
  general_series/LargestPixelValueInSeries:
    ea51f0c8d0c7:
      checked: [general_series/LargestPixelValueInSeries/implied-value, pixel-range]
      note: the pixels are read only with --pixels, and the other images are not compared
  C.7.4.1:
    728907e31c03: {not_for_a_file: outside}
  C.7.4.1.1.1:
    21ef0e29785a:
      checked: series-mismatch
    61c17c5d8f74:
      checked: series-mismatch
    a4895033fa37: {not_for_a_file: outside}
  C.7.4.1.1.2:
    f4a863ad05bc: {not_for_a_file: explains}
    f0b0b0c26dbf:
      checked:
        - frame_of_reference/PositionReferenceIndicator/slide-position-reference.2
        - frame_of_reference/PositionReferenceIndicator/slide-position-reference
    d3d235ceaff4:
      checked:
        - frame_of_reference/PositionReferenceIndicator/value-fixed
        - frame_of_reference/PositionReferenceIndicator/implied-value
        - frame_of_reference/PositionReferenceIndicator/values-disagree
    346ac014082c: {not_for_a_file: receiver}
  synchronization/NTPSourceAddress:
    fa3169228aed:
      checked: synchronization/NTPSourceAddress/value-form
    f7acdd1e5a57:
      checked: synchronization/NTPSourceAddress/value-form.2
  C.7.4.2.1.1:
    55dc85b89f41: {not_for_a_file: outside}
    8cdb147d510c:
      checked: synchronization-mismatch
  C.7.4.2.1.3:
    f43aab18ed8c:
      checked:
        - synchronization/SynchronizationChannel/item-reference
        - synchronization/SynchronizationChannel/allowed
  general_equipment/DateOfInstallation:
    bda60aa19523: {not_for_a_file: explains}
  C.7.5.1.1.1:
    aaacf925c4a6:
      checked:
        - general_equipment/TimeOfLastCalibration/implied-presence
        - sop_common/ContributingEquipmentSequence/TimeOfLastCalibration/implied-presence
    b00434843b62:
      open: needs a way to order the Values of a date or time attribute
    83426019ca8f:
      checked:
        - general_equipment/TimeOfLastCalibration/value-count
        - sop_common/ContributingEquipmentSequence/TimeOfLastCalibration/value-count
  C.7.5.1.1.2:
    39b61a3cf9ba:
      checked:
        - general_equipment/PixelPaddingValue/value-range
        - image_pixel/PixelPaddingRangeLimit/value-range
    31d5c31311da: {not_for_a_file: pixels}
    50901b0a6501: {not_for_a_file: pixels}
    a0c97fa68ecb:
      checked: general_equipment/PixelPaddingValue/value-order
    7667ccb2291e:
      checked: general_equipment/PixelPaddingValue/value-order.2
    11313d87bc15: {not_for_a_file: outside}
    502584b0f17b: {not_for_a_file: outside}
  C.7.10.1.1.1:
    111b0f3b346b: {not_for_a_file: outside}
    d7b5ebefa926: {not_for_a_file: outside}
