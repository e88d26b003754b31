# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Reconstruction
table: C.8-15
section: C.8.4.15
attributes:
  - keyword: SpacingBetweenSlices
    type: 2
    paragraph: para_363ad862-e95b-494d-84ac-86cbd373550e
  - keyword: ReconstructionDiameter
    type: 3
    paragraph: para_ccc10989-cc80-49fe-bc19-da4aba4faf0e
  - keyword: ConvolutionKernel
    type: 3
    paragraph: para_5ee6730a-eefd-4f7a-9ced-76472cda0dd1
  - keyword: SliceThickness
    type: 2
    paragraph: para_ae07b2f2-a460-48ca-a0c0-de3e71915ccb
  - keyword: SliceLocation
    type: 3
    paragraph: para_4c6c1a21-c8f8-46c4-9c48-decc96777df9
  - keyword: SliceProgressionDirection
    type: 3
    value_sets:
      - enumerated:
          - APEX_TO_BASE
          - BASE_TO_APEX
        when: any(has_code(x.ViewCodeSequence, "103340004", "SCT") for x in top.DetectorInformationSequence)
        sentence: 808050ef82fd
        origin: reading
    paragraph: para_6fd1435f-dc11-4503-95aa-29bd4227e228
