# Places, dates and the file meta, in the form of cases.yaml.
version: 1

data:
  - &icon {IconImageSequence: [{Rows: 1}]}
  - &here {in: IconImageSequence, item: 1}
  - &march {StudyDate: "20200315"}

cases:
  places:
    - ["depth() == 0", {}, true]
    - ["depth() == 1", *icon, true, *here]
    - ["enclosing() == tag(IconImageSequence)", *icon, true, *here]
    - ["enclosing() == tag(ViewCodeSequence)", *icon, false, *here]
    - ["enclosing() == tag(IconImageSequence)", *icon, unknown]
    - ["iod_known()", {}, true]
    - ["has_items(IconImageSequence)", *icon, true]
    - ["has_items(IconImageSequence)", {IconImageSequence: null}, false]
    - ["has_items(Rows)", {Rows: 1}, false]

  tags:
    - ["group_number(Rows) == 40 and element_number(Rows) == 16", {Rows: 1}, true]
    - ["group_number(Rows) == 40 or element_number(Rows) == 16", {}, unknown]
    - ['private_creator(Rows) == "A" or private_name(Rows) == "A"', {Rows: 1}, unknown]

  facts:
    - ["asserted(sunny)", {}, false]
    - ["denied(sunny)", {}, false]
    - ["asserted(sunny) and not denied(sunny)", {}, true, {facts: {sunny: true}}]
    - ["denied(sunny) and not asserted(sunny)", {}, true, {facts: {sunny: false}}]

  dates:
    - ['item.StudyDate >= "20200315" and item.StudyDate <= "20200315"', *march, true]
    - ['item.StudyDate > "20200315" or item.StudyDate < "20200315"', *march, false]
    - ['"2020" <= item.StudyDate <= "2020"', *march, true]
    - ['item.StudyDate > "2020"', {StudyDate: "20201231"}, false]
    - ['item.StudyDate > "202002"', {StudyDate: "20200229"}, false]
    - ['item.StudyDate > "202002"', {StudyDate: "20200301"}, true]
    - ['item.StudyDate >= "2020"', {StudyDate: null}, unknown]
    - ['item.StudyDate >= "2020"', {}, unknown]
    - ["item.StudyDate <= today()", *march, true]
    - ["item.StudyDate <= today()", {StudyDate: "29990101"}, false]
    - ["today() - 86400 <= item.StudyDate", *march, false]
    - ["item.StudyDate <= item.SeriesDate", {<<: *march, SeriesDate: "20200315"}, true]
    - ["item.StudyDate < item.SeriesDate", {<<: *march, SeriesDate: "20200315"}, false]
    - ["item.DateTime <= item.StudyDate", {<<: *march, DateTime: "202003152359"}, true]
    - ["item.StudyDate <= item.DateTime", {<<: *march, DateTime: "202003142359"}, false]
    - ["item.StudyDate <= item.DateTime", {<<: *march, DateTime: "2020"}, unknown]
    - ['item.DateTime <= "20200315"', {DateTime: "20200315235959.999999"}, true]
    - ['item.StudyTime >= "0800" and item.StudyTime <= "0800"', {StudyTime: "080059"}, true]
    - ['item.StudyTime < "0830"', {StudyTime: "08"}, unknown]
    - ["item.StudyTime <= item.SeriesTime", {StudyTime: "11", SeriesTime: "1059"}, false]

  vectors:
    - ["unique(x.ImageType for x in IconImageSequence)", {IconImageSequence: [{ImageType: [A, B]}, {ImageType: [A, C]}]}, true]
    - ["unique(x.ImageType for x in IconImageSequence)", {IconImageSequence: [{ImageType: [A, B]}, {ImageType: [A, B]}]}, false]
    - ["unique(x.ImageType[1] for x in IconImageSequence)", {IconImageSequence: [{ImageType: [A, B]}, {ImageType: [A, C]}]}, false]
    - ["unique((x.Rows, x.PixelSpacing) for x in IconImageSequence)", {IconImageSequence: [{Rows: 1, PixelSpacing: [1, 2]}, {Rows: 1, PixelSpacing: [1, 3]}]}, true]

  without_a_file_meta:
    - ["present(TransferSyntaxUID)", {}, unknown, {by_place: true}]
    - ['TransferSyntaxUID == "1.2.840.10008.1.2"', {}, unknown, {by_place: true}]
