# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Contributing Sources
table: 10-13
attributes:
  - keyword: ContributingSOPInstancesReferenceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 14ff0dafcd56
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: ReferencedSeriesSequence
        type: 1
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
          - keyword: SeriesNumber
            type: 2
          - keyword: ReferencedInstanceSequence
            type: 1
            attributes:
              - include: sop_instance_reference
              - keyword: InstanceNumber
                type: 2
  - keyword: Manufacturer
    type: 2
  - keyword: ManufacturerModelName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2b5c3d0da888
  - keyword: DeviceSerialNumber
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 30f9cfdf5165
  - keyword: SoftwareVersions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4cba1d6145fd
  - keyword: DateOfManufacture
    type: 3
  - keyword: DateOfInstallation
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ec9d9877afc3
  - keyword: StationName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c59842ac6935
  - keyword: OperatorsName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4460c4412143
  - keyword: OperatorIdentificationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6b25e92ad376
    attributes:
      - include: person_identification
  - keyword: ProtocolName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d60c150d0477
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3bc9645348f6
    attributes:
      - include: code_sequence
  - keyword: AcquisitionProtocolName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 06ea64499579
