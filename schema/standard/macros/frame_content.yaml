# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Frame Content
table: C.7.6.16-3
section: C.7.6.16.2.2
attributes:
  - keyword: FrameContentSequence
    type: 1
    items: 1
    paragraph: para_2cbd10d3-95f9-469c-b795-4aae3e62f9a3
    attributes:
      - keyword: FrameAcquisitionNumber
        type: 3
        paragraph: para_a24dce14-f92c-4ab9-b15d-88a91fff6f08
      - keyword: FrameReferenceDateTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        otherwise: allowed
        sentence: 9cfb1c7f1711
        origin: reading
        paragraph: para_a33f713c-0957-4d73-abd2-4b97e12e5bdc
      - keyword: FrameAcquisitionDateTime
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")) or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.6.3"
        otherwise: allowed
        sentence: 35e32d212fe6
        origin: reading
        paragraph: para_1f06faaa-748c-4ac6-bfe8-1db57aac87a6
      - keyword: FrameAcquisitionDuration
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and (absent(top.DimensionOrganizationType) or top.DimensionOrganizationType != "TILED_FULL") and top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.2.2", "1.2.840.10008.5.1.4.1.1.4.4", "1.2.840.10008.5.1.4.1.1.128.1", "1.2.840.10008.5.1.4.1.1.77.1.6")
        otherwise: allowed
        sentence: 9cfb1c7f1711
        origin: reading
        paragraph: para_5717e579-92ca-4a89-bc96-403ded30d10a
      - keyword: CardiacCyclePosition
        type: 3
        defined:
          - END_SYSTOLE
          - END_DIASTOLE
          - UNDETERMINED
        paragraph: para_16007e1d-d00a-4188-aef8-2aadea90fd8c
      - keyword: RespiratoryCyclePosition
        type: 3
        defined:
          - START _RESPIR
          - END_RESPIR
          - UNDETERMINED
        paragraph: para_b2516833-1494-43ee-b946-3fe2c71ac36c
      - keyword: DimensionIndexValues
        type: 1C
        required_if: present(DimensionIndexSequence)
        sentence: 6b20342bc75b
        paragraph: para_fcdaec69-08fc-476a-8e45-25af692b70f1
      - keyword: TemporalPositionIndex
        type: 1C
        required_if: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.130" or present(FunctionalMRSequence)
        otherwise: allowed
        sentence: 81ae3ae6b9b9
        paragraph: para_697ed92f-fe2c-40ef-a919-41aff389d4b7
      - keyword: StackID
        type: 1C
        required_if: top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.130" or present(FunctionalMRSequence)
        otherwise: allowed
        sentence: 81ae3ae6b9b9
        paragraph: para_f4fd1b46-92dd-4c52-abf7-7ddfb808df84
      - keyword: InStackPositionNumber
        type: 1C
        required_if: present(StackID) or present(FunctionalMRSequence)
        sentence: af7ecb4d0220
        paragraph: para_15b91156-38ce-4a65-ae6b-26cf99b0f7d9
      - keyword: FrameComments
        type: 3
        paragraph: para_8274d171-0089-46b8-b736-893b9e384a51
      - keyword: FrameLabel
        type: 3
        paragraph: para_62500e42-bd0f-4c5e-9404-a5e06f8acd2b
