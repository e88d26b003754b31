# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular OCT Frame Type
table: C.8.27.6.1-1
section: C.8.27.6.1
attributes:
  - keyword: IntravascularOCTFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_6498b841-597e-4c5c-b3c7-cbddaa05d7c1
    attributes:
      - keyword: FrameType
        type: 1
        value_sets:
          - enumerated:
              - ORIGINAL
              - DERIVED
              - MIXED
            position: 1
          - enumerated:
              - PRIMARY
            position: 2
          - defined:
              - AXIAL
              - LONGITUDINAL
              - ANGIO
              - CARDIAC
              - CARDIAC_GATED
              - CARDRESP_GATED
              - DYNAMIC
              - FLUOROSCOPY
              - LOCALIZER
              - MOTION
              - PERFUSION
              - PRE_CONTRAST
              - POST_CONTRAST
              - RESP_GATED
              - REST
              - STATIC
              - STRESS
              - VOLUME
              - NON_PARALLEL
              - PARALLEL
              - WHOLE_BODY
            position: 3
          - defined:
              - ADDITION
              - DIVISION
              - MASKED
              - MAXIMUM
              - MEAN
              - MINIMUM
              - MULTIPLICATION
              - RESAMPLED
              - STD_DEVIATION
              - SUBTRACTION
              - NONE
              - QUANTITY
              - MIXED
            position: 4
        paragraph: para_abc96429-2ace-48cd-8d85-850e5a789976
