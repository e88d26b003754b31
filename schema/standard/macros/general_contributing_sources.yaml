# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Contributing Sources
table: 10-13
attributes:
  - keyword: ContributingSOPInstancesReferenceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: fbab9bb8a2f1
    items: 1-n
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: ReferencedSeriesSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
          - keyword: SeriesNumber
            type: 2
          - keyword: ReferencedInstanceSequence
            type: 1
            items: 1-n
            attributes:
              - include: sop_instance_reference
              - keyword: InstanceNumber
                type: 2
  - keyword: Manufacturer
    type: 2
  - keyword: ManufacturerModelName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: DeviceSerialNumber
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: SoftwareVersions
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: DateOfManufacture
    type: 3
  - keyword: DateOfInstallation
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: StationName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: OperatorsName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: OperatorIdentificationSequence
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: ProtocolName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    items: 1-n
    attributes:
      - include: code_sequence
  - keyword: AcquisitionProtocolName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
