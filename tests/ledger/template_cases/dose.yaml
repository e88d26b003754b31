cases:
  - of: tid/10002/7/range
    tree: |
      1
      > 3
      >> 7 $
    keeps: "100"
    breaks: "101"

  - of: tid/10041/7/range
    tree: |
      1
      > 3
      >> 7 $
    keeps: "0"
    breaks: "-1"

  - of: tid/10003B/9/per-pulse
    tree: |
      7 $
      #
      #
    keeps: "2"
    breaks: "3"

  - of: tid/10003B/11/per-pulse
    tree: |
      7 $
      #
      #
    keeps: "2"
    breaks: "3"

  - of: tid/10003B/12/per-pulse
    tree: |
      7 $
      #
      #
    keeps: "2"
    breaks: "3"

  - of: tid/10003B/15/per-pulse
    tree: |
      7 $
      #
      #
    keeps: "2"
    breaks: "3"

  - of: tid/10012/3b/phantom
    template: "10011"
    tree: |
      root 1
      > 10012/1
      >> 10012/3a
      >>> 10012/3b 113690^DCM
      > 10013/1
      >> 10013/21
      >>> 10013/23 $^DCM
    keeps: "113690"
    breaks: "113691"

  - of: tid/10041/26b/phantom
    template: "10040"
    tree: |
      root 1
      > 10041/1
      >> 10041/26a
      >>> 10041/26b 113690^DCM
      > 10042/1
      >> 10042/27
      >>> 10042/29 $^DCM
    keeps: "113690"
    breaks: "113691"

  - of: tid/10012/3/sum
    template: "10011"
    tree: |
      root 1
      > 10012/1
      >> 10012/2 1
      >> 10012/3 $
      > 10013/1
      >> 10013/21
      >>> 10013/26 200.4
    keeps: "200"
    breaks: "300"

  - of: tid/10012/5/coded
    tree: |
      1
      > 4
      >> 5 $
    keeps: "'AAPM 96'"
    breaks: "'ICRP Pub 103'"

  - of: tid/10013/14/per-source
    tree: |
      1
      > 7
      >> 13 $
      >> 14
    keeps: "1"
    breaks: "2"

  - of: tid/10013/34/method
    tree: |
      1
      > 21
      >> 30
      >>> 31 $^DCM
      >>> 34
    keeps: "113934"
    breaks: "113988"

  - of: tid/10042/37/method
    tree: |
      1
      > 27
      >> 33
      >>> 34 $^DCM
      >>>> 37
    keeps: "113934"
    breaks: "113988"

  - of:
      - tid/10022/13/dated
      - tid/10022/16/dated
      - tid/10024/6/dated
      - tid/10024/11/dated
      - tid/10024/15/dated
      - tid/10024/16/dated
    tree: |
      1
      > # $
    keeps: "ObservationDateTime=20240101120000"
    breaks: ""

  - of: tid/10032/5/organ
    template: "10031"
    tree: |
      1
      > 5
      >> 10032/5 $^SCT
      > 6
      >> 7 10200004^SCT
    keeps: "10200004"
    breaks: "64033007"

  - of: tid/10040/8/once
    tree: |
      1
      > 8
      >> 10042/2 1.2.3
      > 8
      >> 10042/2 $
    keeps: "1.2.4"
    breaks: "1.2.3"

  - of:
      - tid/10044/6/start
      - tid/10044/8/start
      - tid/10045/7/start
      - tid/10045/11/start
      - tid/10045/15/start
      - tid/10045/19/start
      - tid/10045/23/start
      - tid/10053/6/start
      - tid/10053/8/start
      - tid/10053/10/start
      - tid/10053/12/start
      - tid/10053/14/start
      - tid/10053/16/start
      - tid/10054/13/start
    tree: |
      1
      > 2 $
      > # SelectorDTValue=20240101120000,20240101120005
    keeps: "20240101120000"
    breaks: "20240101120005"

  - of:
      - tid/10044/6/end
      - tid/10044/8/end
      - tid/10045/7/end
      - tid/10045/11/end
      - tid/10045/15/end
      - tid/10045/19/end
      - tid/10045/23/end
      - tid/10053/6/end
      - tid/10053/8/end
      - tid/10053/10/end
      - tid/10053/12/end
      - tid/10053/14/end
      - tid/10053/16/end
      - tid/10054/13/end
      - tid/10048/6/end
      - tid/10050/8/end
    tree: |
      1
      > 3 20240101120005
      > # SelectorDTValue=20240101120000,$
    keeps: "20240101120005"
    breaks: "20240101120009"

  - of: [tid/10048/6/start, tid/10050/8/start]
    tree: |
      1
      > 2 $
      > # SelectorDTValue=20240101120005
    keeps: "20240101120000"
    breaks: "20240101120009"

  - of: tid/10054/13/column
    tree: |
      1
      > 13 column2=$^DCM
    keeps: "113750"
    breaks: "113737"

  - of: tid/10043/11/apart
    tree: |
      1
      > 11
      >> 10048/2 20240101120000
      >> 10048/3 20240101120005
      > 11
      >> 10048/2 $
      >> 10048/3 20240101120009
    keeps: "20240101120005"
    breaks: "20240101120004"

  - of: tid/10046/5/once
    tree: |
      1
      > 5
      >> 10055/2 A
      > 5
      >> 10055/2 $
    keeps: "B"
    breaks: "A"

  - of: tid/10050/5/right-handed
    tree: |
      1
      > # SelectorFDValue=0,1,0,0;$,0,0,0;0,0,1,0;0,0,0,1
    keeps: "-1"
    breaks: "1"

  - of: tid/10051/14/right-handed
    tree: |
      1
      > 9
      >> # SelectorFDValue=0,1,0,0;$,0,0,0;0,0,1,0;0,0,0,1
    keeps: "-1"
    breaks: "1"

  - of: tid/10052/9/right-handed
    tree: |
      1
      > 4
      >> # SelectorFDValue=0,1,0,0;$,0,0,0;0,0,1,0;0,0,0,1
    keeps: "-1"
    breaks: "1"

  - of: tid/10051/10/identified
    template: "10040"
    tree: |
      root 1
      > 9
      >> 10046/1
      >>> 10055/1
      >>>> 10055/2 A
      >> 10051/1
      >>> 10051/9
      >>>> 10051/10 $
    keeps: "A"
    breaks: "B"

  - of: tid/10052/5/identified
    template: "10040"
    tree: |
      root 1
      > 9
      >> 10047/1
      >>> 10055/1
      >>>> 10055/2 A
      >> 10052/1
      >>> 10052/4
      >>>> 10052/5 $
    keeps: "A"
    breaks: "B"

  - of: tid/11003/2/agent
    template: "11020"
    tree: |
      root 1
      > 7
      >> 11002/2 A
      > 10
      >> 11007/1
      >>> 11008/1
      >>>> 11003/1
      >>>>> 11003/2 $
    keeps: "A"
    breaks: "B"

  - of: tid/11022/7/agent
    template: "11020"
    tree: |
      root 1
      > 7
      >> 11002/2 A
      > 14
      >> 11022/3
      >>> 11022/7 $
    keeps: "A"
    breaks: "B"

  - of: tid/11023/2/agent
    template: "11020"
    tree: |
      root 1
      > 7
      >> 11002/2 A
      > 10
      >> 11007/1
      >>> 11023/1
      >>>> 11023/2 $
    keeps: "A"
    breaks: "B"

  - of: tid/11006/4/numbered
    tree: |
      1
      > 4
      >> 11007/20 $
      > 4
      >> 11007/20 1
    keeps: "2"
    breaks: "3"

  - of: tid/11008/2/digits
    tree: |
      1
      > 2 $
    keeps: "1"
    breaks: "first"

  - of: tid/11007/13/activities
    tree: |
      1
      > 13
      >> 11003/1
      > 13
      >> 11003/1
      $
    keeps: ""
    breaks: ">> 11003/1"

  - of: tid/11008/5/heads
    template: "11007"
    tree: |
      1
      > 4 130173^DCM
      > 13
      >> 11003/1
      >> 11003/1
      > 15 $
    keeps: "2"
    breaks: "1"
