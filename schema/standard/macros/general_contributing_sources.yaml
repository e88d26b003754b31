# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Contributing Sources
table: 10-13
section: "10.10"
attributes:
  - keyword: ContributingSOPInstancesReferenceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: fbab9bb8a2f1
    items: 1-n
    paragraph: para_e76a8dd7-e04c-4f6c-ba6c-d6a6a51155ad
    attributes:
      - keyword: StudyInstanceUID
        type: 1
        paragraph: para_41c5ee7f-06fd-488d-bf91-8471db178062
      - keyword: ReferencedSeriesSequence
        type: 1
        items: 1-n
        paragraph: para_c9afd4fd-1b8d-4551-a525-82fd3c612552
        attributes:
          - keyword: SeriesInstanceUID
            type: 1
            paragraph: para_5ab0c673-fd3a-4122-aee3-c989071a0d15
          - keyword: SeriesNumber
            type: 2
            paragraph: para_44937cbb-0b7f-41b3-ab2c-5fff908fea16
          - keyword: ReferencedInstanceSequence
            type: 1
            items: 1-n
            paragraph: para_69c201de-37b7-40e7-b91a-6bef3738ac97
            attributes:
              - include: sop_instance_reference
                paragraph: para_d040e71b-5a7d-4a7f-91c3-8be5a924d9ac
              - keyword: InstanceNumber
                type: 2
                paragraph: para_1b51c683-35bf-4f09-b3ac-cb1fa03edb98
  - keyword: Manufacturer
    type: 2
    paragraph: para_9ddf66c5-a646-4785-86f4-bb5dd25724d3
  - keyword: ManufacturerModelName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_8a907a4d-1d47-49dd-8eb8-a824b19ab95a
  - keyword: DeviceSerialNumber
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_a9001fc7-3678-4eb2-a760-844faf3bbdee
  - keyword: SoftwareVersions
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_b33995a3-cafd-412b-8bd6-f7dabcdcd34e
  - keyword: DateOfManufacture
    type: 3
    paragraph: para_c6484d76-bd75-4272-acd4-43ca46f75634
  - keyword: DateOfInstallation
    type: 3
    paragraph: para_093e9c2a-9480-43cb-abb5-af85d965a01b
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_9a6f002d-63fa-4c22-95d7-6c1d28d41300
  - keyword: StationName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_d77c8bac-47e7-47c6-a9a7-7a209f5d0b9a
  - keyword: OperatorsName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_8f802f89-7b79-49ff-bb8a-c97e1c540e06
  - keyword: OperatorIdentificationSequence
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    items: 1-n
    paragraph: para_1ec69665-197d-4cb0-9d79-6ba50cc636f3
    attributes:
      - include: person_identification
        paragraph: para_5b040746-6c8e-43d1-b500-e71676245492
  - keyword: ProtocolName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_bc81079c-11d2-4121-a185-5f7967b2019a
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    items: 1-n
    paragraph: para_d2ad1c66-2ed0-44ca-aff8-49533122754f
    attributes:
      - include: code_sequence
        paragraph: para_460b7273-25fd-4ab8-9390-8afa9184cc90
  - keyword: AcquisitionProtocolName
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_c9bb91b0-f7b9-49f6-a8a6-1139028b9343
