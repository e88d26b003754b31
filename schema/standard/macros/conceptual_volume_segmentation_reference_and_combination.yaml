# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Conceptual Volume Segmentation Reference And Combination
table: 10.34-1
section: "10.34"
attributes:
  - include: conceptual_volume
    paragraph: para_527e1e78-5d40-4fec-b61d-62a9b1c54b04
  - keyword: ConceptualVolumeCombinationFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_7c04b8a8-97c5-43ad-89e1-cef3e55d6f5f
  - keyword: ConceptualVolumeConstituentSequence
    type: 1C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
    items: 1-n
    paragraph: para_8ebfe77d-7301-4d6a-ba1d-2d540760da8a
    attributes:
      - keyword: ConceptualVolumeConstituentIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_963277a3-c58e-450b-a477-a816bc74da26
      - keyword: ConstituentConceptualVolumeUID
        type: 1
        paragraph: para_2fb9638a-1c43-4431-9494-ddd167921a40
      - keyword: OriginatingSOPInstanceReferenceSequence
        type: 1
        items: 1
        paragraph: para_b5b87177-57f0-4dab-82ae-205d773046b5
        attributes:
          - include: sop_instance_reference
            paragraph: para_ae04b470-a9f0-49a1-9f6d-48a5d9750168
      - keyword: ConceptualVolumeConstituentSegmentationReferenceSequence
        type: 1C
        required_if: ConceptualVolumeSegmentationDefinedFlag == "YES" and fact(volume_not_combined)
        sentence: e4e4304fa323
        items: 1
        paragraph: para_4a5cda38-8eb8-40b3-9354-26ea8a195932
        attributes:
          - keyword: ReferencedDirectSegmentInstanceSequence
            type: 1
            items: 1
            paragraph: para_cb827fc7-4f90-4e81-ad90-fc06f89705b0
            attributes:
              - include: sop_instance_reference
                paragraph: para_30944106-4e78-4fa3-80ab-0b9e9f168bcd
          - keyword: ReferencedSegmentReferenceIndex
            type: 1
            paragraph: para_af6ce5be-113d-479a-b3b0-9aa3859e2d47
  - keyword: ConceptualVolumeCombinationExpression
    type: 1C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
    paragraph: para_6f68d5aa-6451-4adf-a1b0-61c31aa9804f
  - keyword: ConceptualVolumeCombinationDescription
    type: 2C
    required_if: ConceptualVolumeCombinationFlag == "YES"
    sentence: 469493ca4e30
    paragraph: para_f524608c-7c1d-4bc5-99f8-450616473b36
  - keyword: ConceptualVolumeSegmentationDefinedFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_fa7b542e-b173-4158-9f09-402acea9885e
  - keyword: ConceptualVolumeSegmentationReferenceSequence
    type: 1C
    required_if: ConceptualVolumeSegmentationDefinedFlag == "YES" and ConceptualVolumeCombinationFlag == "NO"
    sentence: 5f99c528a288
    items: 1
    paragraph: para_56b38535-1b5e-4490-a7ba-881f750ec3d9
    attributes:
      - keyword: ReferencedDirectSegmentInstanceSequence
        type: 1
        items: 1
        paragraph: para_10a9b71e-f829-4d3b-a577-0ccaadb24507
        attributes:
          - include: sop_instance_reference
            paragraph: para_8729dc3b-fada-4697-a088-9aaa8f88bd59
      - keyword: ReferencedSegmentReferenceIndex
        type: 1
        paragraph: para_885f5f36-0db5-4a40-bd49-a5ad5593fbbc
