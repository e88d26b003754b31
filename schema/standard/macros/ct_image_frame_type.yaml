# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Image Frame Type
table: C.8-117
section: C.8.15.3.1
attributes:
  - keyword: CTImageFrameTypeSequence
    type: 1
    items: 1
    paragraph: para_4b62396a-3e12-4779-93df-834ef8b6bbd7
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
              - ATTENUATION
              - CARDIAC_CTA
              - CARDIAC_CASCORE
              - REFERENCE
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
              - FILTERED
              - MEDIAN
              - ENERGY_PROP_WT
            position: 4
          - defined:
              - VMI
              - MAT_SPECIFIC
              - MAT_REMOVED
              - MAT_FRACTIONAL
              - EFF_ATOMIC_NUM
              - ELECTRON_DENSITY
              - MAT_MODIFIED
              - MAT_VALUE_BASED
              - MIXED
            position: 5
        paragraph: para_620d024f-d45a-40e9-ab1d-5920158bc265
      - include: common_ct_mr_and_photoacoustic_image_description
        paragraph: para_6560eda9-2255-4304-ab87-c9bbcf41a034
