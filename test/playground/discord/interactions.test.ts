import { MessageFlags, PermissionFlagsBits, Routes } from "discord.js";
import { expect, it } from "vitest";
import { textOf } from "../../../playground/discord/index.js";
import { button, cafe, puppet, REVIEW_MODAL, row } from "../bots.js";

const respond = (rest, { id, token }, body) =>
  rest.post(Routes.interactionCallback(id, token), { body, auth: false });

it("is answered only once a deferred reply has content", async () => {
  const { ann, receive } = await puppet();
  const handle = ann.type("/echo hi");
  const interaction = await receive(handle);
  const { resource } = await interaction.deferReply({ withResponse: true });
  await handle.acknowledged;
  expect(resource.message.id).toBe(handle.message.id);
  expect(textOf(handle.message)).toBe("Café is thinking…");
  expect(await Promise.race([handle.answered, "pending"])).toBe("pending");

  await interaction.editReply("**hi**");
  expect(await handle.answered).toMatchObject({ content: "**hi**", edits: 0, thinking: false });
  expect((await interaction.fetchReply()).content).toBe("**hi**");
});

it("voids an interaction that is not acknowledged in 3 seconds", async () => {
  const { ann, receive, advance } = await puppet();
  const handle = ann.type("/board");
  const interaction = await receive(handle);
  advance(3001);
  await expect(interaction.reply("late")).rejects.toMatchObject({ code: 10062 });
  await expect(handle.answered).rejects.toThrow("The bot did not respond within 3 seconds.");
});

it("refuses a second acknowledgement, and a webhook before the first or after 15 minutes", async () => {
  const { ann, receive, rest, advance } = await puppet();
  const interaction = await receive(ann.type("/board"));
  await expect(interaction.webhook.send("early")).rejects.toMatchObject({ code: 10015 });
  await interaction.reply("one");
  await expect(respond(rest, interaction, { type: 5 })).rejects.toMatchObject({ code: 40060 });
  advance(14 * 60_000);
  await interaction.editReply("two");
  advance(61_000);
  await expect(interaction.editReply("three")).rejects.toMatchObject({ code: 50027 });
});

it("refuses responses that don't fit the interaction, which stays open", async () => {
  const { ann, receive, rest } = await puppet();
  const opener = ann.type("/board");
  const command = await receive(opener);
  const refused = (interaction, body) =>
    expect(respond(rest, interaction, body)).rejects.toMatchObject({ code: 50035 });
  await refused(command, { type: 5, data: { flags: MessageFlags.SuppressEmbeds } });
  await refused(command, { type: 6 });
  await refused(command, { type: 7, data: { content: "x" } });
  await refused(command, { type: 8, data: { choices: [] } });
  await refused(command, { type: 9, data: { ...REVIEW_MODAL, title: "x".repeat(46) } });
  await refused(command, { type: 9, data: { ...REVIEW_MODAL, components: [] } });
  await command.showModal(REVIEW_MODAL);

  const submission = await receive(ann.submit(opener, { verdict: "fine" }));
  await refused(submission, { type: 9, data: REVIEW_MODAL });
  await refused(submission, { type: 6 });

  const autocomplete = await receive(ann.autocomplete("order tea", {}, "leaf"));
  await refused(autocomplete, { type: 5 });
  await refused(autocomplete, { type: 8, data: { choices: Array(26).fill({ name: "a", value: "a" }) } });
});

it("never changes who can see a message", async () => {
  const { discord, ann, receive, rest } = await puppet();
  const handle = ann.type("/board");
  const interaction = await receive(handle);
  await interaction.deferReply();
  await interaction.followUp({ content: "oops", flags: MessageFlags.Ephemeral });
  expect(await handle.answered).toMatchObject({ content: "oops", visibleTo: undefined });

  const { id } = await interaction.followUp({ content: "secret", flags: MessageFlags.Ephemeral });
  await interaction.editReply({ message: id, content: "still secret", flags: 0 });
  expect(handle.followUps).toMatchObject([{ content: "still secret", visibleTo: { id: ann.id } }]);
  const byChannel = rest.patch(Routes.channelMessage(discord.channel.id, id), { body: { content: "x" } });
  await expect(byChannel).rejects.toMatchObject({ code: 10008 });
  expect(() => discord.user("Bob").click(handle.followUps[0], "x")).toThrow("Bob can't see that message.");
});

it("answers with the follow-up when the placeholder was deleted", async () => {
  const { ann, receive } = await puppet();
  const handle = ann.type("/board");
  const interaction = await receive(handle);
  await interaction.deferReply();
  await interaction.deleteReply();
  await expect(interaction.editReply("gone")).rejects.toMatchObject({ code: 10008 });
  await interaction.followUp({ content: "sorry", flags: MessageFlags.Ephemeral });
  expect(await handle.answered).toMatchObject({ content: "sorry", visibleTo: { id: ann.id } });
});

it("edits the clicked message after a silent deferral, with only users pinged by default", async () => {
  const { discord, ann, receive, rest } = await puppet();
  await rest.post(Routes.channelMessages(discord.channel.id), { body: { components: [row(button("go"))] } });
  const [board] = discord.messages();
  const handle = ann.click(board, "go");
  const interaction = await receive(handle);
  await interaction.deferUpdate();
  await interaction.editReply(`@everyone ${interaction.user}`);
  expect(await handle.answered).toBe(board);
  expect(board).toMatchObject({ edits: 1, pinged: [ann.id] });
});

it("carries menus, modals, autocomplete, files and message commands", async () => {
  const { discord } = await cafe();
  const ann = discord.user("Ann");
  const said = async (handle) => textOf(await handle.answered);
  const board = await ann.type("/board").answered;
  expect(await said(ann.select(board, "cake", ["lemon"]))).toBe("One lemon cake");
  expect(await said(ann.messageCommand("Shout", "psst"))).toBe("PSST");
  expect(await said(ann.command("count", { file: { name: "é.txt", data: "café" } }))).toBe(
    "é.txt has 5 bytes",
  );

  const review = ann.click(board, "review");
  await expect(review.answered).rejects.toThrow("responded with a modal");
  expect(() => ann.submit(review, {})).toThrow('"Verdict" must be filled in.');
  expect(() => ann.submit(review, { verdict: "x".repeat(21) })).toThrow("at most 20 characters, not 21");
  expect(await said(ann.submit(review, { verdict: "Lovely" }))).toBe("Noted: Lovely");

  const leaves = ann.autocomplete("order tea", { leaf: "s" }, "leaf");
  await leaves.acknowledged;
  expect(leaves.choices.map(({ value }) => value)).toEqual(["sencha", "silver needle"]);
  expect(discord.refusals).toEqual([]);
});

it("tells the bot who acted, where, and with what permissions", async () => {
  const { discord, receive } = await puppet();
  discord.setBotPermissions(discord.channel, PermissionFlagsBits.ViewChannel);
  const admin = discord.user("Ann", { permissions: PermissionFlagsBits.Administrator });
  const inGuild = await receive(admin.type("/order round friend:@ann team:players table:#general"));
  expect(inGuild.inCachedGuild()).toBe(true);
  expect(inGuild.appPermissions.toArray()).toEqual(["ViewChannel"]);
  expect(inGuild.memberPermissions.has("ManageGuild", false)).toBe(true);
  expect(inGuild.options.getUser("friend").id).toBe(discord.user("Ann").id);
  expect(inGuild.options.getRole("team").name).toBe("players");
  expect(inGuild.options.getChannel("table").id).toBe(discord.channel.id);

  const inDm = await receive(discord.user("Ann", { channel: discord.dmChannel }).type("/echo hi"));
  expect(inDm).toMatchObject({ guildId: null, context: 1, user: { id: admin.id } });
});

it("limits a user-installed app to its own commands and five follow-ups", async () => {
  const { discord, receive, rest } = await puppet();
  const guest = discord.user("Ann", { channel: discord.addGuild({ userInstall: true }) });
  expect(() => guest.type("/board")).toThrow("You can't use /board here.");
  const interaction = await receive(guest.type("/echo hi"));
  expect(interaction.authorizingIntegrationOwners[1]).toBe(guest.id);
  await interaction.reply("hi");
  for (let count = 0; count < 5; count++) await interaction.followUp("more");
  await expect(interaction.followUp("more")).rejects.toMatchObject({ code: 40094 });
  const post = rest.post(Routes.channelMessages(guest.channel.id), { body: { content: "x" } });
  await expect(post).rejects.toMatchObject({ code: 50001 });
});

it("answers privately for a user-installed app where its user may not use one", async () => {
  const { discord } = await cafe();
  const channel = discord.addGuild({ userInstall: true });
  const guest = discord.user("Ann", { channel, permissions: PermissionFlagsBits.SendMessages });
  expect(await guest.type("/echo hi").answered).toMatchObject({ visibleTo: { id: guest.id } });
});
