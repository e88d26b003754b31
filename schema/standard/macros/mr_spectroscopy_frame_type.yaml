# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy Frame Type
table: C.8-104
section: C.8.14.3.1
attributes:
  - keyword: MRSpectroscopyFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_288816d0-d5a2-4b77-9c29-14842b0e7167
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
              - SPECTROSCOPY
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
        paragraph: para_8077c447-fda7-446a-a3c9-193802ec21e1
      - include: mr_spectroscopy_description
        paragraph: para_0ec683e1-f951-48c1-8636-dea70d77bb13
