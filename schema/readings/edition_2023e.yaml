# Wordings of 2023e that later editions changed. With these, a diff from 2023e shows what the
# standard changed, and not what was read in one edition alone.
version: 1
edition: 2023e
readings:
  - {sentence: 15773543c84e, same_as: 11fe2b3ea2a5, note: CodeValue}
  - {sentence: f4407cfa8f59, same_as: 37ff60dcdc56, note: BeamLimitingDevicePositionSequence}
  - {sentence: 374f82abb1aa, same_as: b59cdbf51d81, note: "AcquisitionDateTime, Enhanced CT"}
  - {sentence: 3be9a9d126dd, same_as: 6ad8726ddfd9, note: "AcquisitionDateTime, Enhanced PET"}
  - {sentence: d031d00ba8ec, same_as: 5dc9bd616bf8, note: SimpleFrameList}
  - {sentence: 65a282e3c2f2, same_as: a5cd122e41c1, note: CalculatedFrameList}
  - {sentence: 7ae30866f79f, same_as: 7bf42a4bca19, note: PatientPosition}
  - {sentence: 8e6a99ef3c86, same_as: cf37c0423534, note: ReferencedImageEvidenceSequence}
  - {sentence: faf8e611739a, same_as: c54c237d130d, note: SourceImageEvidenceSequence}
  - {sentence: 2f3af3c9c31d, same_as: 4f6303014d57, note: "RemovedFromOperationalUse, series"}
  - {sentence: adb0ba6dddd6, same_as: 83d7b89bb144, note: "RemovedFromOperationalUse, instance"}
  - {sentence: 38411c377126, same_as: 32eeb21964ef, note: PartialViewDescription}

  - sentence: a8a36048d47e
    note: RelativeImagePositionCodeSequence
    required_if: top.OphthalmicVolumetricPropertiesFlag == "YES" and not has_value(OphthalmicAnatomicReferencePointXCoordinate) and not has_value(OphthalmicAnatomicReferencePointYCoordinate)
    otherwise: allowed

  - sentence: 902fe296b443
    note: ReferencedBeamNumber
    required_if: ReferencedSOPClassUID in ("1.2.840.10008.5.1.4.1.1.481.5", "1.2.840.10008.5.1.4.1.1.481.8")

  - sentence: 063bc64304d5
    note: FrameReferenceDateTime. The SOP classes in the gap are those that CP-2331 leaves as they were.
    required_if: frame.FrameType[1] == "ORIGINAL" and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
    otherwise: allowed
